import { groupBy } from '@starspec/compiler/base';
import type { TestCase } from '../reports/test-case.js';
import type { Scan } from '../scan/scan.js';
import { isFromJest, isSetupFailure, isSourcePath } from './case-names.js';
import { PackageOrigins } from './package-origins.js';
import { PathOrigins } from './path-origins.js';

/** The files that each case may be from. A case is absent if its report does not say. */
export type CaseOrigins = Map<TestCase, readonly string[]>;

function normalisePath(path: string): string {
  return path.replaceAll('\\', '/').replace(/^file:\/\/|^\.\//, '');
}

/** Lists the files that `tests.test_shelf.TestFull` may name. A collection error has only a name. */
function listModulePaths({ name, classname }: TestCase): string[] {
  const dotted = classname || name;
  if (!/^[\p{L}\p{N}_.-]+$/u.test(dotted)) return [];
  const parts = dotted.split('.');
  return parts.map((_part, index) => `${parts.slice(0, parts.length - index).join('/')}.py`);
}

/** Returns the path that the report gives. `tests` knows the project's test files. */
function findWrittenPath(
  testCase: TestCase,
  tests: PathOrigins,
  mayHavePrefix: boolean,
): string | undefined {
  const { file, classname, suites } = testCase;
  const [suite = ''] = suites;
  const modules = listModulePaths(testCase);
  // In pytest's older format, `file` is where an inherited test is written and not where it ran.
  const module = modules.find((path) => tests.has(path));
  if (module && (!file || file.endsWith('.py'))) return module;
  if (file) return normalisePath(file);
  // Node 20 names no file, except as the name of the case for a file that failed.
  if (classname === 'test' && isSetupFailure(testCase)) return normalisePath(testCase.name);
  if (suite === 'pytest') {
    // `--junit-prefix` puts one more name before the module.
    const bare = modules.map((path) => path.replace(/^[^/]*\//, ''));
    return (mayHavePrefix ? bare.find((path) => tests.has(path)) : undefined) ?? modules[0];
  }
  // vitest, Playwright and bats give the path as the name of both the suite and the class.
  if (classname === suite && isSourcePath(suite) && !isFromJest(testCase))
    return normalisePath(suite);
  // Elsewhere such a name may be the title of a group, as in `describe('shelf.js')`.
  return [classname, suite]
    .map(normalisePath)
    .find((name) => isSourcePath(name) && tests.has(name));
}

/** Tells which source files the cases came from, as far as their reports say. */
export function findCaseOrigins(cases: readonly TestCase[], root: string, scan: Scan): CaseOrigins {
  const origins: CaseOrigins = new Map();
  const tests = new PathOrigins(root, scan.testFiles);
  const packages = new PackageOrigins(root, scan.testFiles);
  for (const [report, group] of groupBy(cases, (each) => each.report)) {
    const paths = new Map<TestCase, string>();
    const mayHavePrefix =
      new Set(group.map(({ classname }) => classname.split('.')[0] ?? '').filter(Boolean)).size ===
      1;
    // The cases of one class or suite have the same path, so it is looked up once.
    const getClass = (testCase: TestCase): string | TestCase => {
      const { suiteId, classname, name, file = '' } = testCase;
      return isSetupFailure(testCase) ? testCase : `${suiteId} ${file} ${classname || name}`;
    };
    for (const members of groupBy(group, getClass).values()) {
      const path = members[0] && findWrittenPath(members[0], tests, mayHavePrefix);
      for (const testCase of members) {
        const files = testCase.file ? undefined : packages.findFiles(testCase);
        if (files) origins.set(testCase, files);
        else if (path) paths.set(testCase, path);
      }
    }
    const resolved = tests.resolve(new Set(paths.values()), report);
    for (const [testCase, path] of paths) origins.set(testCase, resolved.get(path) ?? []);
  }
  return origins;
}
