import { readFileSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import glob from 'fast-glob';
import { locate, type Finding } from '@starspec/compiler/core/diagnostic.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import { FILE_START } from '@starspec/compiler/core/position.js';
import { errorCode, textOf } from '../file-text.js';
import { readJunit, type TestCase } from './junit.js';

/** The files that a path, a folder or a glob names in `cwd`, as paths from `root`. */
export function reportFiles(pattern: string, root: string, cwd = root): string[] {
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
      text = textOf(readFileSync(resolve(root, file)));
    } catch (error) {
      const message = `The report cannot be opened (${errorCode(error)}).`;
      const hint = 'Check its permissions and its size.';
      findings.push(locate(file, { code: 'invalid-report', at: FILE_START, message, hint }));
      return [];
    }
    const read = readJunit(text, file);
    if ('cases' in read) return read.cases;
    findings.push(locate(file, read.problem));
    return [];
  });
  return { cases, findings };
}
