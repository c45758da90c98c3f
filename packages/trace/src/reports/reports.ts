import { readFileSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import glob from 'fast-glob';
import { compareCodes } from '@starspec/compiler/base';
import { toRootRelative } from '@starspec/compiler/config';
import { FILE_START, type Config, type Finding, type Problem } from '@starspec/compiler/core';
import { decodeLeniently, getSystemErrorCode } from '../common/file-text.js';
import { toTraceFinding } from '../common/findings.js';
import { readReport } from './read-report.js';
import type { ReportContents } from './test-case.js';

/** Finds the files that a path, folder or glob names in `cwd`. Returns paths relative to `root`. */
export function findReportFiles(pattern: string, root: string, cwd = root): string[] {
  const path = resolve(cwd, pattern);
  const options = { absolute: true, dot: true, suppressErrors: true, followSymbolicLinks: false };
  let found: string[];
  try {
    found = statSync(path).isDirectory()
      ? glob.sync('**/*.{xml,trx}', { ...options, cwd: path, caseSensitiveMatch: false })
      : [path];
  } catch {
    const ignore = ['**/node_modules/**'];
    found = glob.sync(pattern.split(sep).join('/'), { ...options, cwd, ignore });
  }
  return found.map((file) => toRootRelative(root, file)).sort(compareCodes);
}

function readReportFile(file: string, root: string): ReportContents | { problem: Problem } {
  let text: string;
  try {
    text = decodeLeniently(readFileSync(resolve(root, file)));
  } catch (error) {
    const message = `The report cannot be opened (${getSystemErrorCode(error)}).`;
    const hint = 'Check its permissions and its size.';
    return { problem: { code: 'invalid-report', at: FILE_START, message, hint } };
  }
  return readReport(text, file);
}

export interface Reports extends ReportContents {
  /** The report files, relative to the project root. */
  files: readonly string[];
  findings: Finding[];
}

/** Reads the `given` files, or else those that `trace.reports` names. */
export function readReports(config: Config, given: readonly string[] | undefined): Reports {
  const findings: Finding[] = [];
  const listed =
    given ??
    (config.trace.reports ?? []).flatMap((pattern) => {
      const files = findReportFiles(pattern, config.root);
      if (files.length > 0) return files;
      const message = `No test report matches "${pattern}".`;
      const hint = 'Run the tests first, or fix trace.reports in the config.';
      findings.push(
        toTraceFinding(pattern, { code: 'missing-report', at: FILE_START, message, hint }),
      );
      return [];
    });
  const files = [...new Set(listed)];
  const contents = files.flatMap((file) => {
    const read = readReportFile(file, config.root);
    if ('cases' in read) return read;
    findings.push(toTraceFinding(file, read.problem));
    return [];
  });
  const cases = contents.flatMap((each) => each.cases);
  return { files, cases, runFailures: contents.flatMap((each) => each.runFailures), findings };
}
