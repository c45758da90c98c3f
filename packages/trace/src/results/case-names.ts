// Matches declared tests against the names that test runners give them in reports.
import { getDeclarationChain, NAME_WILDCARD, type TestDeclaration } from '../scan/declaration.js';
import type { TestCase } from './junit.js';

/**
 * The separators between a group's name and its child's: those of vitest, Playwright, Go, Java and
 * Rust, and Jest's plain space.
 */
const GROUP_SEPARATOR = '(?: > | › |::|[ /.$+])';
/** The suffix that a parameterised test or a Go subtest adds to a function's name. */
const VARIANT = '(?:[[({/].*)?';

function toPattern(name: string): string {
  return name
    .trim()
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\s+/g, '[\\s_]+')
    .replace(new RegExp(`${NAME_WILDCARD}+`, 'g'), '.*');
}

/** Only some runners put the name of a scenario's rule before its own. */
export function createScenarioMatcher(
  test: TestDeclaration,
  withRule: boolean,
): (testCase: TestCase) => boolean {
  const [feature, rule] = getDeclarationChain(test).map(({ name }) => toPattern(name));
  const inFeature = new RegExp(`(?:^|\\.)${feature ?? ''}$`);
  const before = `(?:${feature ?? ''}(?: - |: ))?${withRule && test.parent?.parent ? `${rule ?? ''} - ` : ''}`;
  // A scenario outline's rows are named `Name - Examples - #1.2: …` by Cucumber, and `Name -- @1.2
  // …` by behave.
  const row = '(?: - (?:.* - )?(?:Example )?#\\d.*| -- @\\d.*| #?\\d+| \\(outline example.*)?';
  const named = new RegExp(`^${before}${toPattern(test.name)}${row}$`, 's');
  return ({ name, classname, suites }) =>
    named.test(name.trim()) && [classname, ...suites].some((each) => inFeature.test(each));
}

/** Matches a test by its name and the names of all its enclosing groups. */
export function createFullNameMatcher(test: TestDeclaration): (testCase: TestCase) => boolean {
  if (test.style === 'gherkin') return createScenarioMatcher(test, true);
  const groups = getDeclarationChain(test).map(({ name }) => toPattern(name));
  const name = groups.pop() ?? '';
  const own =
    test.style === 'identifier'
      ? `(?:${name}${VARIANT}${test.alias ? `|${toPattern(test.alias)}` : ''})`
      : name;
  const qualifier = test.style === 'identifier' ? '(?:[\\w.:]+(?:\\.|::))?' : '';
  const whole = new RegExp(`^${qualifier}${[...groups, own].join(GROUP_SEPARATOR)}$`, 's');
  const alone = new RegExp(`^${own}$`, 's');
  const groupPattern = new RegExp(
    groups.length > 0 ? `(?:^|${GROUP_SEPARATOR})${groups.join(GROUP_SEPARATOR)}$` : '',
    's',
  );
  // Surefire reports nested classes under one suite, so only the class name is reliable there.
  const isInGroups = ({ classname, suites }: TestCase): boolean =>
    groupPattern.test(classname) ||
    ((test.style === 'title' || !classname) && groupPattern.test(suites.join(' ')));
  return (testCase) =>
    whole.test(testCase.name.trim()) || (alone.test(testCase.name.trim()) && isInGroups(testCase));
}

/** Matches by the test's own name, for when a loop or a wrapper hides its groups from the scan. */
export function createOwnNameMatcher(test: TestDeclaration): (testCase: TestCase) => boolean {
  const variant = test.style === 'identifier' ? VARIANT : '';
  const pattern = new RegExp(`(?:^| > | › )${toPattern(test.name)}${variant}$`, 's');
  return ({ name }) => pattern.test(name.trim());
}

export function splitNameWords(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Returns the words that appear in the test's name however a runner spells it. */
export function listRequiredWords({ name, alias }: TestDeclaration): string[] {
  const words = name.match(new RegExp(`[\\p{L}\\p{N}${NAME_WILDCARD}]+`, 'gu')) ?? [];
  return alias ? [] : words.filter((word) => !word.includes(NAME_WILDCARD));
}
