// Runners spread a test's full name over a case's class name, its suites and its own name. These
// functions join the parts that a source file declares, without the package, crate or module.
import { posix } from 'node:path';
import type { TestCase } from '../reports/test-case.js';
import { getLanguageFamily } from '../syntax/grammars.js';
import { normaliseName } from './name-pattern.js';
import { getModulePrefix, getRustModule } from './rust-modules.js';

const SOURCE_PATH = /\.([cm]?[jt]sx?|py|rb|php|exs|feature|bats|sh|lua|dart)$/;
/** The names under which runners report a hook that failed, or a file that did not load. */
const SETUP_NAME =
  /^(|TestMain|\[(build|setup) failed\]|initializationError|executionError|classMethod|(setUp|tearDown)(Before|After)?(Class|Module)\b.*|(setup|teardown)_(file|suite) failed|Test execution failure: .*|Test suite failed to run)$|(^| )"(before|after) (each|all)" hook\b/;

export function isSourcePath(name: string): boolean {
  return SOURCE_PATH.test(name);
}

/** Checks whether the case is named after the file or class that failed before or after its tests. */
export function isSetupFailure({ name, classname, file, result }: TestCase): boolean {
  if (result !== 'failed') return false;
  if (SETUP_NAME.test(name.trim())) return true;
  if (isSourcePath(name))
    return name === classname || (file?.endsWith(name) ?? classname === 'test');
  // Maven names such a case after its class, and pytest after its module.
  return (
    /^[\p{L}\p{N}_.$-]+$/u.test(name) && name.includes('.') && (!classname || name === classname)
  );
}

/** jest-junit gives a test's full name twice, and writes one suite for each file. */
export function isFromJest({ name, classname, suites }: TestCase): boolean {
  if (!name || name !== classname || suites.length !== 1) return false;
  // Mocha does the same outside any group, and Maven and vitest for a class or a file that failed.
  return suites[0] !== 'Root Suite' && suites[0] !== name;
}

/** vitest and Playwright put an arrow after each group, and Node's suites are joined with one. */
export function joinsWithArrows({ classname, suites }: TestCase): boolean {
  return classname === 'test' || (classname === suites[0] && isSourcePath(classname));
}

function listPythonNames({ name, classname }: TestCase, file: string): string[][] {
  const parts = classname.split('.');
  const module = parts.lastIndexOf(posix.basename(file, '.py'));
  return [[...parts.slice(module + 1), name]];
}

function listRustNames({ name, classname }: TestCase, file: string): string[][] {
  const prefix = getModulePrefix(getRustModule(file));
  // nextest gives the whole path as the name, and cargo2junit gives the modules as the class.
  return [name, `${classname}::${name}`].flatMap((path) =>
    path.startsWith(prefix) ? [[path.slice(prefix.length)]] : [],
  );
}

function listTitleNames(testCase: TestCase): string[][] {
  const { name, classname, suites, file = '' } = testCase;
  // Node's own runner calls every class "test", and nests a suite for each group.
  if (classname === 'test') return [[...suites, name]];
  // The class may only repeat the file, as with vitest and RSpec, or a part of the name.
  const isFile = isSourcePath(classname) || file.replaceAll('/', '.').includes(`${classname}.`);
  const isWholeName = isFile || name.endsWith(classname) || name.startsWith(classname);
  // With `includeProjectInTestName`, Playwright puts the project before the name. With its template
  // `{classname}-{title}`, jest-junit puts a dash before a name that has no group.
  const own = [[name], [name.replace(/^\[[^\]]+\] |^-/, '')]];
  if (!classname) return [[...suites, name], ...own];
  return isWholeName ? own : [[classname, name], ...own];
}

function listNameParts(testCase: TestCase, file: string): string[][] {
  const { name, suites } = testCase;
  const classname = testCase.classname || (suites.at(-1) ?? '');
  switch (getLanguageFamily(file)) {
    case 'python':
      return listPythonNames(testCase, file);
    case 'rust':
      return listRustNames(testCase, file);
    case 'go':
      return [[name]];
    case 'ex':
      return [[classname, name.replace(/^(test|property) /, '')]];
    case 'cpp':
      // GoogleTest writes `Prefix/Suite/0` for a suite with values or types.
      return [[classname.replace(/\/\d+$/, '').replace(/.*\//, ''), name], [name]];
    case 'php':
      // When its data provider fails, a test is named only by a suite, `Class::method`.
      return [[classname.replaceAll('\\', '.'), name], [name]];
    case 'java':
    case 'c-sharp':
      return [[classname, name]];
    case 'swift':
      // A test outside any type has only its module as its class.
      return classname.includes('.') ? [[classname, name]] : [[classname, name], [name]];
    case 'feature':
      return [[classname, name], [suites.at(-1) ?? '', name], [name]];
    default:
      return listTitleNames(testCase);
  }
}

/** Lists the names by which `file` may know the case, the most likely first. */
export function listCaseNames(testCase: TestCase, file: string): string[] {
  const names = listNameParts(testCase, file).map((parts) =>
    parts.map(normaliseName).filter(Boolean).join(' > '),
  );
  return [...new Set(names)];
}
