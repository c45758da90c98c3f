import type { ConfigOptions } from './config/load.js';
import { getDocumentFolders } from './config/overlap.js';
import { finaliseFindings, summarise, type Finding, type Summary } from './core/diagnostic.js';
import type { Spec } from './core/spec.js';
import { UsageError } from './core/usage-error.js';
import { formatSeries } from './core/words.js';
import { getAudienceView } from './graph/view.js';
import { predictOutputClashes } from './output/predict-clashes.js';
import { buildSidebar } from './passes/public/sidebar-builder.js';
import { openProject, type Project } from './project.js';

export interface CheckResult {
  spec: Spec;
  summary: Summary;
}

export function addFindings(spec: Spec, findings: readonly Finding[]): void {
  spec.findings = finaliseFindings([...spec.findings, ...findings], spec.config.rules);
}

export function summariseSpec(spec: Spec): Summary {
  return summarise(spec.documents.length, spec.findings);
}

/** Throws a `UsageError` when there is nothing to compile, which is seldom what was meant. */
export async function loadDocuments(project: Project, guides?: 'all' | 'needed'): Promise<Spec> {
  const spec = await project.load({ guides });
  const { mode } = spec.config;
  if (spec.documents.length > 0 || summariseSpec(spec).errors > 0) return spec;
  const folders = formatSeries(
    getDocumentFolders(spec.config).map((folder) => `${folder}/`),
    'or',
  );
  const init = mode === 'journal' ? 'starspec init --mode=journal' : 'starspec init';
  throw new UsageError(
    `No ${mode === 'journal' ? 'articles' : 'documents'} were found in ${folders}.`,
    `Run "${init}" to start, or give the folder with --root or --content.`,
  );
}

export async function checkProject(project: Project): Promise<CheckResult> {
  const spec = await loadDocuments(project, 'needed');
  // An error in the config's sidebar stops a compile, so a check builds the sidebar to raise the
  // same error.
  const { entries, transform } = spec.config.sidebar;
  if (entries || transform) buildSidebar(getAudienceView(spec, 'public'), []);
  addFindings(spec, predictOutputClashes(spec));
  return { spec, summary: summariseSpec(spec) };
}

/** Reads and checks a project, and writes nothing. */
export async function check(options: ConfigOptions = {}): Promise<CheckResult> {
  return checkProject(await openProject(options));
}
