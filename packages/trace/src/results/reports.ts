import { readFileSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import glob from 'fast-glob';
import { compareCodes } from '@starspec/compiler/base';
import { FILE_START, type Finding } from '@starspec/compiler/core';
import { decodeLeniently, getSystemErrorCode } from '../common/file-text.js';
import { toTraceFinding } from '../common/findings.js';
import { readJunit, type TestCase } from './junit.js';

/** Finds the files that a path, folder or glob names in `cwd`. Returns paths relative to `root`. */
export function findReportFiles(pattern: string, root: string, cwd = root): string[] {
  const path = resolve(cwd, pattern);
  const options = { absolute: true, dot: true, suppressErrors: true, followSymbolicLinks: false };
  let found: string[];
  try {
    found = statSync(path).isDirectory()
      ? glob.sync('**/*.xml', { ...options, cwd: path })
      : [path];
  } catch {
    const ignore = ['**/node_modules/**'];
    found = glob.sync(pattern.split(sep).join('/'), { ...options, cwd, ignore });
  }
  return found.map((file) => relative(root, file).split(sep).join('/')).sort(compareCodes);
}

export function readReports(
  files: readonly string[],
  root: string,
): { cases: TestCase[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const cases = [...new Set(files)].flatMap((file) => {
    let text: string;
    try {
      text = decodeLeniently(readFileSync(resolve(root, file)));
    } catch (error) {
      const message = `The report cannot be opened (${getSystemErrorCode(error)}).`;
      const hint = 'Check its permissions and its size.';
      findings.push(
        toTraceFinding(file, { code: 'invalid-report', at: FILE_START, message, hint }),
      );
      return [];
    }
    const read = readJunit(text, file);
    if ('cases' in read) return read.cases;
    findings.push(toTraceFinding(file, read.problem));
    return [];
  });
  return { cases, findings };
}
