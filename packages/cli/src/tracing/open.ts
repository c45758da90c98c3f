import { resolve } from 'node:path';
import { UsageError } from '@starspec/compiler/base';
import type { Finding, Spec } from '@starspec/compiler/core';
import { check } from '@starspec/compiler/project';
import { resolveRequirements, traceSpec, type Trace } from '@starspec/trace';
import type { ProjectFlags, TestReportFlags } from '../flags/types.js';

/** Journal mode would hide every requirement, so the whole spec is always read. */
export async function openSpec(flags: ProjectFlags): Promise<Spec> {
  return (await check({ ...flags, mode: 'full' })).spec;
}

/**
 * Returns errors, which may hide a requirement, and findings outside documents, because a typo in
 * the config may hide a file. A convention's findings are all warnings, so they are returned too.
 * Other findings are left to `check`.
 */
export function getFindingsAffectingTrace(spec: Spec): Finding[] {
  return spec.findings.filter(({ severity, file }) => {
    const document = spec.documentAt(file);
    return severity === 'error' || !document || document.convention;
  });
}

async function resolveReportFiles(patterns: readonly string[], root: string): Promise<string[]> {
  const { findReportFiles } = await import('@starspec/trace');
  return patterns.flatMap((pattern) => {
    // As with other flags, a path is relative to the root, or to the working directory if nothing
    // matches in the root.
    const fromRoot = findReportFiles(pattern, root);
    const files = fromRoot.length > 0 ? fromRoot : findReportFiles(pattern, root, resolve());
    if (files.length > 0) return files;
    throw new UsageError(
      `No test report matches "${pattern}".`,
      'Run the tests with a JUnit reporter first, or fix --report.',
    );
  });
}

/** Loads and traces the spec, and picks out the refs among a command's arguments. */
export async function openTrace(
  words: readonly string[],
  flags: TestReportFlags,
): Promise<{ spec: Spec; trace: Trace; refs: string[] }> {
  const spec = await openSpec(flags);
  // A shell turns `--report out/*.xml` into one flag and more arguments.
  const isReport = (word: string): boolean => !!flags.report && /\.(xml|trx)$/i.test(word);
  const refs = words.filter((word) => !isReport(word));
  // The refs are validated first, so that a mistyped one fails without waiting for the scan.
  resolveRequirements(refs, spec);
  const patterns = flags.report?.concat(words.filter(isReport));
  const reports = patterns && (await resolveReportFiles(patterns, spec.config.root));
  return { spec, refs, trace: await traceSpec(spec, { reports }) };
}
