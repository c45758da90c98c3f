// config → discover → read → link → check → Spec → three passes → one writer
import { addFindings, loadDocuments, summaryOf, type CheckResult } from './check.js';
import type { ConfigOptions } from './config/load.js';
import type { Finding } from './core/diagnostic.js';
import { INSTRUCTION_TYPE, type Document } from './core/document.js';
import type { OutputFile } from './core/output-file.js';
import type { Spec } from './core/spec.js';
import { viewFor } from './graph/view.js';
import { SUMMARY_FILE } from './output/places.js';
import { refreshOutputs } from './output/refresh.js';
import { writeOutputs } from './output/writer.js';
import { agentPass, documentBundles } from './passes/agent/agent-pass.js';
import { instructionsPass } from './passes/instructions/instructions-pass.js';
import { documentPages, publicPass } from './passes/public/public-pass.js';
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

function summaryFile(spec: Spec): OutputFile {
  return { path: SUMMARY_FILE, content: `${JSON.stringify(summaryOf(spec), null, 2)}\n` };
}

/** Every output of a spec. What goes wrong on the way joins its findings. */
export function emit(spec: Spec, reuse = new Reuse('', new Map())): OutputFile[] {
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const site = viewFor(spec, 'public');
  const passes = [publicPass(site, reuse, report)];
  if (spec.config.mode === 'full') {
    const agent = viewFor(spec, 'agent');
    passes.push(agentPass(agent, reuse, report), instructionsPass(agent, site, reuse));
  }
  addFindings(spec, findings);
  return [...passes.flat(), summaryFile(spec)];
}

/** Under a watch, the page and bundle of what was just saved do not wait for the aggregates. */
function writeEdited(paths: readonly string[], spec: Spec, reuse: Reuse): Promise<string[]> {
  const [site, agent] = [viewFor(spec, 'public'), viewFor(spec, 'agent')];
  const edited = (view: Spec): Document[] =>
    paths
      .flatMap((path) => view.documentAt(path) ?? [])
      .filter(({ type }) => type !== INSTRUCTION_TYPE);
  // The full round meets the same faults, and reports them.
  const ignore = (): void => undefined;
  const bundles =
    spec.config.mode === 'full' ? documentBundles(edited(agent), agent, reuse, ignore) : [];
  return refreshOutputs(
    [...bundles, ...documentPages(edited(site), site, reuse, ignore)],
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
  // This takes a while, and other threads are still drawing.
  await store.documents?.save(project.results.values());
  const { written, removed, findings } = await writeOutputs(files, spec.config);
  if (findings.length > 0) {
    // The summary has to tell of the writer's findings too.
    addFindings(spec, findings);
    await writeOutputs(files.with(-1, summaryFile(spec)), spec.config);
  }
  await store.save(reuse);
  return { spec, summary: summaryOf(spec), written: [...new Set([...early, ...written])], removed };
}

/** Compiles a project and writes its outputs. Errors in the spec are in the result, never thrown. */
export async function compile(options: ConfigOptions & CompileHooks = {}): Promise<CompileResult> {
  return compileProject(await openProject(options), options);
}
