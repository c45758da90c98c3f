// config → discover → read → link → check → Spec → three passes → one writer
import { addFindings, loadDocuments, summariseSpec, type CheckResult } from './check.js';
import type { ConfigOptions } from './config/load.js';
import type { Finding } from './core/diagnostic.js';
import { INSTRUCTION_TYPE, type Document } from './core/document.js';
import type { OutputFile } from './core/output-file.js';
import type { Spec } from './core/spec.js';
import { getAudienceView } from './graph/view.js';
import { SUMMARY_FILE } from './output/locations.js';
import { refreshOutputs } from './output/refresh.js';
import { writeOutputs } from './output/writer.js';
import { runAgentPass, buildDocumentBundleFiles } from './passes/agent/agent-pass.js';
import { runInstructionsPass } from './passes/instructions/instructions-pass.js';
import { buildDocumentPageFiles, runPublicPass } from './passes/public/public-pass.js';
import { Reuse } from './passes/reuse/reuse.js';
import { ReuseStore } from './passes/reuse/store.js';
import { openProject, type Project } from './project.js';

export { check } from './check.js';

export interface CompileHooks {
  /** Adds to the spec before the passes run, as tracing does. */
  annotate?: ((spec: Spec) => Promise<void>) | undefined;
}

export interface CompileResult extends CheckResult {
  /** The files that were new or had changed, from the project root. */
  written: string[];
  removed: string[];
}

function createSummaryFile(spec: Spec): OutputFile {
  return { path: SUMMARY_FILE, content: `${JSON.stringify(summariseSpec(spec), null, 2)}\n` };
}

/**
 * Runs the passes and returns every output. Problems that they report are added to the spec's
 * findings.
 */
export function emit(spec: Spec, reuse = new Reuse('', new Map())): OutputFile[] {
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const site = getAudienceView(spec, 'public');
  const passes = [runPublicPass(site, reuse, report)];
  if (spec.config.mode === 'full') {
    const agent = getAudienceView(spec, 'agent');
    passes.push(runAgentPass(agent, reuse, report), runInstructionsPass(agent, site, reuse));
  }
  addFindings(spec, findings);
  return [...passes.flat(), createSummaryFile(spec)];
}

/**
 * In watch mode, writes the pages and bundles of the edited files first, so that they do not wait
 * for the aggregates.
 */
function writeEdited(paths: readonly string[], spec: Spec, reuse: Reuse): Promise<string[]> {
  const [site, agent] = [getAudienceView(spec, 'public'), getAudienceView(spec, 'agent')];
  const getEdited = (view: Spec): Document[] =>
    paths
      .flatMap((path) => view.documentAt(path) ?? [])
      .filter(({ type }) => type !== INSTRUCTION_TYPE);
  // Problems are ignored here, because the full compile that follows reports them.
  const ignore = (): void => undefined;
  const bundles =
    spec.config.mode === 'full'
      ? buildDocumentBundleFiles(getEdited(agent), agent, reuse, ignore)
      : [];
  return refreshOutputs(
    [...bundles, ...buildDocumentPageFiles(getEdited(site), site, reuse, ignore)],
    spec.config,
  );
}

const stores = new WeakMap<Project, ReuseStore>();

export async function compileProject(
  project: Project,
  { annotate }: CompileHooks = {},
): Promise<CompileResult> {
  const store = stores.get(project) ?? new ReuseStore(project.config);
  stores.set(project, store);
  project.cache = store.documents;
  const spec = await loadDocuments(project);
  await annotate?.(spec);
  const reuse = store.open(spec);
  const early = store.isWarm ? await writeEdited(project.reread.slice(0, 10), spec, reuse) : [];
  const files = emit(spec, reuse);
  // Saving the cache is slow, so it is done now, while worker threads are still rendering diagrams.
  await store.documents?.save(project.results.values());
  const { written, removed, findings } = await writeOutputs(files, spec.config);
  if (findings.length > 0) {
    // The summary is written again so that it includes the writer's findings.
    addFindings(spec, findings);
    await writeOutputs(files.with(-1, createSummaryFile(spec)), spec.config);
  }
  await store.save(reuse);
  return {
    spec,
    summary: summariseSpec(spec),
    written: [...new Set([...early, ...written])],
    removed,
  };
}

/** Compiles a project and writes its outputs. Errors in the spec are in the result, never thrown. */
export async function compile(options: ConfigOptions & CompileHooks = {}): Promise<CompileResult> {
  return compileProject(await openProject(options), options);
}
