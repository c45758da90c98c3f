// config → discover → read → link → check → Spec → three passes → one writer
import { loadDocuments, summaryOf, type CheckResult } from './check.js';
import type { ConfigOptions } from './config/load.js';
import { settle, type Finding } from './core/diagnostic.js';
import type { OutputFile } from './core/output-file.js';
import type { Spec } from './core/spec.js';
import { viewFor } from './graph/view.js';
import { SUMMARY_FILE } from './output/places.js';
import { writeOutputs } from './output/writer.js';
import { agentBundles, bundleFiles } from './passes/agent/agent-pass.js';
import { instructionBundles, instructionPages } from './passes/instructions/instructions-pass.js';
import { pageFiles, publicPass } from './passes/public/public-pass.js';
import { openProject, type Project } from './project.js';

export { check, checkProject } from './check.js';

export interface CompileHooks {
  /** Adds to the spec before the passes run, as tracing does. */
  annotate?: ((spec: Spec) => Promise<void>) | undefined;
}

export interface CompileResult extends CheckResult {
  /** The files that were new or had changed, from the project root. */
  written: string[];
  removed: string[];
}

function addFindings(spec: Spec, findings: readonly Finding[]): void {
  spec.findings = settle([...spec.findings, ...findings], spec.config.rules);
}

function summaryFile(spec: Spec): OutputFile {
  return { path: SUMMARY_FILE, content: `${JSON.stringify(summaryOf(spec), null, 2)}\n` };
}

/** Every output of a spec. What goes wrong on the way joins its findings. */
export async function emit(spec: Spec): Promise<OutputFile[]> {
  const { config } = spec;
  const findings: Finding[] = [];
  const report = (finding: Finding): void => void findings.push(finding);
  const site = viewFor(spec, 'public');
  const passes = [publicPass(site, report)];
  if (config.mode === 'full') {
    passes.push(
      bundleFiles(agentBundles(spec, report), config),
      bundleFiles(instructionBundles(viewFor(spec, 'agent')), config),
      instructionPages(site).flatMap((page) => pageFiles(page, config)),
    );
  }
  addFindings(spec, findings);
  return [...passes.flat(), summaryFile(spec)];
}

export async function compileProject(
  project: Project,
  { annotate }: CompileHooks = {},
): Promise<CompileResult> {
  const spec = await loadDocuments(project);
  await annotate?.(spec);
  const files = await emit(spec);
  const { written, removed, findings } = await writeOutputs(files, spec.config);
  if (findings.length > 0) {
    // The summary has to tell of the writer's findings too.
    addFindings(spec, findings);
    await writeOutputs(files.with(-1, summaryFile(spec)), spec.config);
  }
  return { spec, summary: summaryOf(spec), written, removed };
}

/** Compiles a project and writes its outputs. Errors in the spec are in the result, never thrown. */
export async function compile(options: ConfigOptions & CompileHooks = {}): Promise<CompileResult> {
  return compileProject(await openProject(options), options);
}
