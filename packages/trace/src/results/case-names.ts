// How runners spell a declared test in a report.
import { ANY, lineage, type Declaration } from '../scan/declaration.js';
import type { TestCase } from './junit.js';

/** Between a group and what it holds: vitest, Playwright, Go, Java, Rust, and Jest's plain space. */
const JOIN = '(?: > | › |::|[ /.$+])';
/** What a parameterised test or a Go subtest adds to a function's name. */
const VARIANT = '(?:[[({/].*)?';

function patternOf(name: string): string {
  return name
    .trim()
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\s+/g, '[\\s_]+')
    .replace(new RegExp(`${ANY}+`, 'g'), '.*');
}

/** Only some runners put the name of a scenario's rule before its own. */
export function byScenario(test: Declaration, withRule: boolean): (testCase: TestCase) => boolean {
  const [feature, rule] = lineage(test).map(({ name }) => patternOf(name));
  const inFeature = new RegExp(`(?:^|\\.)${feature ?? ''}$`);
  const before = `(?:${feature ?? ''}(?: - |: ))?${withRule && test.parent?.parent ? `${rule ?? ''} - ` : ''}`;
  // An outline's rows: `Name - Examples - #1.2: …` from Cucumber, `Name -- @1.2 …` from behave.
  const row = '(?: - (?:.* - )?(?:Example )?#\\d.*| -- @\\d.*| #?\\d+| \\(outline example.*)?';
  const named = new RegExp(`^${before}${patternOf(test.name)}${row}$`, 's');
  return ({ name, classname, suites }) =>
    named.test(name.trim()) && [classname, ...suites].some((each) => inFeature.test(each));
}

/** Matches the test by its name and those of all the groups around it. */
export function byFullName(test: Declaration): (testCase: TestCase) => boolean {
  if (test.style === 'gherkin') return byScenario(test, true);
  const groups = lineage(test).map(({ name }) => patternOf(name));
  const name = groups.pop() ?? '';
  const own =
    test.style === 'identifier'
      ? `(?:${name}${VARIANT}${test.alias ? `|${patternOf(test.alias)}` : ''})`
      : name;
  const qualifier = test.style === 'identifier' ? '(?:[\\w.:]+(?:\\.|::))?' : '';
  const whole = new RegExp(`^${qualifier}${[...groups, own].join(JOIN)}$`, 's');
  const alone = new RegExp(`^${own}$`, 's');
  const holders = new RegExp(groups.length > 0 ? `(?:^|${JOIN})${groups.join(JOIN)}$` : '', 's');
  // Surefire files nested classes under one suite, so there only the class can be believed.
  const isHeld = ({ classname, suites }: TestCase): boolean =>
    holders.test(classname) ||
    ((test.style === 'title' || !classname) && holders.test(suites.join(' ')));
  return (testCase) =>
    whole.test(testCase.name.trim()) || (alone.test(testCase.name.trim()) && isHeld(testCase));
}

/** Matches by the test's own name, for when a loop or a wrapper hides its groups from the scan. */
export function byOwnName(test: Declaration): (testCase: TestCase) => boolean {
  const variant = test.style === 'identifier' ? VARIANT : '';
  const pattern = new RegExp(`(?:^| > | › )${patternOf(test.name)}${variant}$`, 's');
  return ({ name }) => pattern.test(name.trim());
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The words that every spelling of the test's name holds. */
export function certainWords({ name, alias }: Declaration): string[] {
  const words = name.match(new RegExp(`[\\p{L}\\p{N}${ANY}]+`, 'gu')) ?? [];
  return alias ? [] : words.filter((word) => !word.includes(ANY));
}
