// config → discover → read → link → check → Spec → three passes → one writer
import { CacheStore } from './cache/cache-store.js';
import { OutputCache } from './cache/output-cache.js';
import { getRecordingView } from './cache/recording-spec.js';
import { addFindings, loadDocuments, summariseSpec, type CheckResult } from './check.js';
import type { ConfigOptions } from './config/load.js';
import type { Finding } from './core/diagnostic.js';
import type { OutputFile } from './core/output-file.js';
import type { Spec } from './core/spec.js';
import { SUMMARY_FILE } from './output/locations.js';
import { writeOutputs } from './output/writer.js';
import { runAgentPass } from './passes/agent/agent-pass.js';
import { runInstructionsPass } from './passes/instructions/instructions-pass.js';
import { runPublicPass } from './passes/public/public-pass.js';
import { openProject, type Project } from './project.js';

export { check } from './check.js';

export interface CompileHooks {
  /** Adds to the spec before the passes run, as tracing does. */
  annotate?: ((spec: Spec) => Promise<void>) | undefined;
  /** Runs as soon as the outputs are written, while the caches may still have to be saved. */
  onWritten?: ((result: CompileResult) => void) | undefined;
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
export function emit(spec: Spec, cache = new OutputCache()): OutputFile[] {
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const site = getRecordingView(spec, 'public');
  const passes = [runPublicPass(site, cache, report)];
  if (spec.config.mode === 'full') {
    const agent = getRecordingView(spec, 'agent');
    passes.push(runAgentPass(agent, cache, report), runInstructionsPass(agent, site, cache));
  }
  addFindings(spec, findings);
  return [...passes.flat(), createSummaryFile(spec)];
}

const stores = new WeakMap<Project, CacheStore>();

export async function compileProject(
  project: Project,
  { annotate, onWritten }: CompileHooks = {},
): Promise<CompileResult> {
  const isFirst = !stores.has(project);
  const store = stores.get(project) ?? new CacheStore(project.config);
  stores.set(project, store);
  const spec = await loadDocuments(project);
  await annotate?.(spec);
  const cache = store.open(spec);
  const files = emit(spec, cache);
  const saveDocuments = async (): Promise<void> => project.cache?.save(project.results.values());
  // The first time, worker threads are still drawing diagrams, so the outputs would have to wait.
  if (isFirst) await saveDocuments();
  const { written, removed, findings } = await writeOutputs(files, spec.config);
  if (findings.length > 0) {
    // The summary is written again so that it includes the writer's findings.
    addFindings(spec, findings);
    await writeOutputs(files.with(-1, createSummaryFile(spec)), spec.config);
  }
  const result = { spec, summary: summariseSpec(spec), written, removed };
  onWritten?.(result);
  if (!isFirst) await saveDocuments();
  await store.save(cache);
  return result;
}

/** Compiles a project and writes its outputs. Errors in the spec are in the result, never thrown. */
export async function compile(options: ConfigOptions & CompileHooks = {}): Promise<CompileResult> {
  return compileProject(await openProject(options), options);
}
