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

export async function resolveReportFiles(
  patterns: readonly string[],
  root: string,
): Promise<string[]> {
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

/** Tells the reports among a command's arguments from the other words. */
export function splitReportArguments(
  words: readonly string[],
  { report }: TestReportFlags,
): { others: string[]; patterns: string[] | undefined } {
  // A shell turns `--report out/*.xml` into one flag and more arguments.
  const isReport = (word: string): boolean => !!report && /\.(xml|trx)$/i.test(word);
  return {
    others: words.filter((word) => !isReport(word)),
    patterns: report?.concat(words.filter(isReport)),
  };
}

/** Loads and traces the spec, and picks out the refs among a command's arguments. */
export async function openTrace(
  words: readonly string[],
  flags: TestReportFlags,
): Promise<{ spec: Spec; trace: Trace; refs: string[] }> {
  const spec = await openSpec(flags);
  const { others: refs, patterns } = splitReportArguments(words, flags);
  // The refs are validated first, so that a mistyped one fails without waiting for the scan.
  resolveRequirements(refs, spec);
  const reports = patterns && (await resolveReportFiles(patterns, spec.config.root));
  return { spec, refs, trace: await traceSpec(spec, { reports }) };
}
