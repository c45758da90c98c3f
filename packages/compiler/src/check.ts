import type { ConfigOptions } from './config/load.js';
import { finaliseFindings, summarise, type Finding, type Summary } from './core/diagnostic.js';
import type { Spec } from './core/spec.js';
import { getAudienceView } from './graph/view.js';
import { createNoDocumentsError } from './no-documents.js';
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
  return summarise(spec.documents.length, spec.findings, spec.skipped.length);
}

/** Throws a `UsageError` when there is nothing to compile, which is seldom what was meant. */
export async function loadDocuments(project: Project, guides?: 'all' | 'needed'): Promise<Spec> {
  const spec = await project.load({ guides });
  if (spec.documents.length > 0 || summariseSpec(spec).errors > 0) return spec;
  throw createNoDocumentsError(spec);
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
