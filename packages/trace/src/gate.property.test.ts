// Generates test files, plays the runner on them, and holds the gate to what really happened.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '@starspec/compiler/project';
import { tempProject, writeFiles } from '#testing/cli.js';
import { feature, FEATURE_PATH, requirement } from '#testing/tracing.js';
import { evaluateGate } from './gate.js';
import { traceSpec } from './trace.js';

const RUNS = { seed: 5, numRuns: Number(process.env.STARSPEC_RUNS ?? 250) };
const MAX_MARKERS = 40;

type Outcome = 'passed' | 'failed' | 'absent';
interface Node {
  /** A `helper` declares its test in another file, where no reading of this one can find it. */
  form: 'plain' | 'alias' | 'table' | 'loop' | 'helper' | 'commented' | 'expected' | 'group';
  title: string;
  isMarked: boolean;
  outcome: Outcome;
  children?: Node[];
}

// Few titles, so that namesakes are common.
const title = fc.constantFrom('holds', 'holds pots', 'pots', 'it\'s "full" <now>');
const isMarked = fc.constantFrom(true, false, false);
const outcome = fc.constantFrom<Outcome>(
  'passed',
  'passed',
  'passed',
  'passed',
  'failed',
  'absent',
);
const forms = fc.constantFrom<Node['form']>(
  'plain',
  'plain',
  'plain',
  'alias',
  'table',
  'loop',
  'helper',
  'commented',
  'expected',
);
const leaf = fc.record({ form: forms, title, isMarked, outcome });
const toGroup = (child: fc.Arbitrary<Node>): fc.Arbitrary<Node> =>
  fc.record({
    form: fc.constant('group'),
    title: fc.constantFrom('a shelf', 'a shelf holds', 'a kiln'),
    isMarked,
    outcome,
    children: fc.array(child, { minLength: 1, maxLength: 3 }),
  });
const testFile = fc.array(fc.oneof(leaf, toGroup(fc.oneof(leaf, leaf, toGroup(leaf)))), {
  minLength: 1,
  maxLength: 3,
});

interface Result {
  file: string;
  path: string[];
  outcome: Outcome;
  /** The markers that speak for the test. */
  markers: string[];
  /** Whether the result is of a test that the file visibly declares. */
  isDeclared: boolean;
  isHook?: boolean;
  /** Whether a pass in the report would be a lie. */
  cannotPass?: boolean;
}

/** Returns the source of `nodes`, and adds what running them gives to `results`. */
function play(
  nodes: Node[],
  at: Pick<Result, 'file' | 'path' | 'markers'>,
  results: Result[],
  ids: string[],
): string {
  const parts = nodes.map(({ form, title, isMarked, outcome, children = [] }) => {
    const id = isMarked && ids.length < MAX_MARKERS ? `r${ids.length}` : undefined;
    if (id) ids.push(id);
    const markers = id ? [...at.markers, id] : at.markers;
    const add = (name: string, more: Partial<Result> = {}) =>
      results.push({
        ...at,
        path: [...at.path, name],
        outcome,
        markers,
        isDeclared: true,
        ...more,
      });
    const quoted = JSON.stringify(title);
    const mark = id ? `// @spec feature/x#${id}\n` : '';
    if (form === 'group') {
      const body = play(children, { ...at, path: [...at.path, title], markers }, results, ids);
      if (outcome === 'failed') add(title, { isDeclared: false, isHook: true });
      return `${mark}describe(${quoted}, () => {\nafterAll(clean);\n${body}});\n`;
    }
    if (form === 'table' || form === 'loop') {
      add(`${title} in row 1`, { outcome: outcome === 'absent' ? outcome : 'passed' });
      add(`${title} in row 2`);
      return form === 'table'
        ? `${mark}it.each([1, 2])(${JSON.stringify(`${title} in row %i`)}, run);\n`
        : `${mark}for (const n of rows) it(${JSON.stringify(`${title} in row `)} + n, run);\n`;
    }
    // A commented-out test is not one of its group's.
    if (form === 'commented') add(title, { outcome: 'absent', markers: id ? [id] : [] });
    else add(title, { isDeclared: form !== 'helper', cannotPass: form === 'expected' });
    const source = {
      plain: `it(${quoted}, () => {});`,
      alias: `dbTest(${quoted}, () => {});`,
      helper: 'declareTests(cases);',
      commented: `// it(${quoted}, () => {});\n`,
      expected: `it.fails(${quoted}, () => {});`,
    };
    return `${mark}${source[form]}\n`;
  });
  return parts.join('');
}

function formatCase({ file, path, outcome, isHook }: Result, runner: string): string {
  const hookNames: Record<string, string> = {
    vitest: path.join(' > '),
    mocha: `${path.join(' ')} "after all" hook`,
    jest: " Test execution failure: could be caused by test hooks like 'afterAll'.",
  };
  const name = isHook ? hookNames[runner]! : path.join(runner === 'vitest' ? ' > ' : ' ');
  const classname =
    { vitest: file, jest: name }[runner] ?? (isHook ? '"after all" hook' : path.at(-1)!);
  const escape = (text: string) => text.replace(/[<>"&]/g, (each) => `&#${each.charCodeAt(0)};`);
  return `<testcase classname="${escape(classname)}" name="${escape(name)}">${outcome === 'failed' ? '<failure/>' : ''}</testcase>`;
}

function formatReport(results: Result[], files: string[], runner: string): string {
  const suites = files.map((file) => {
    const cases = results.filter((each) => each.file === file && each.outcome !== 'absent');
    const attributes =
      { vitest: `name="${file}"`, jest: 'name="undefined"' }[runner] ??
      `name="a shelf" file="/ci/${file}"`;
    return `<testsuite ${attributes}>${cases.map((each) => formatCase(each, runner)).join('\n')}</testsuite>`;
  });
  return `<testsuites>${suites.join('\n')}</testsuites>`;
}

it('never passes over a failure in a marked file, and never calls a requirement passing that is not', async () => {
  // No requirement is due, so only a failure can fail the gate.
  const body = Array.from({ length: MAX_MARKERS }, (_, index) => requirement(`r${index}`));
  const root = tempProject({ [FEATURE_PATH]: feature(body.join('')) });
  const { spec } = await check({ root });
  const seen = { failures: 0, passing: 0, green: 0 };
  const files = ['a/shelf.test.js', 'b/shelf.test.js'];

  const holds = fc.asyncProperty(
    testFile,
    testFile,
    fc.constantFrom('vitest', 'mocha', 'jest'),
    async (first, second, runner) => {
      const [results, ids]: [Result[], string[]] = [[], []];
      const sources = [first, second].map((nodes, index) =>
        play(nodes, { file: files[index]!, path: [], markers: [] }, results, ids),
      );
      writeFiles(root, {
        [files[0]!]: sources[0]!,
        [files[1]!]: sources[1]!,
        'out/r.xml': formatReport(results, files, runner),
      });
      const trace = await traceSpec(spec, { reports: ['out/r.xml'] });
      const findings = [...trace.findings, ...evaluateGate(spec, trace, true).findings];
      const isGreen = findings.every(({ severity }) => severity !== 'error');

      // A helper's result that takes the place of a declared namesake cannot be told from it.
      const isDisguised = (result: Result) =>
        !result.isHook &&
        results.some((other) => other.isDeclared && other.path.join(' ') === result.path.join(' '));
      const isInMarkedFile = ({ file }: Result) => sources[files.indexOf(file)]!.includes('@spec');
      const hasAbsent = results.some((each) => each.outcome === 'absent');
      const mustFail = results.some(
        (each) =>
          each.outcome === 'failed' &&
          isInMarkedFile(each) &&
          (each.isDeclared ? each.markers.length > 0 : !(hasAbsent && isDisguised(each))),
      );
      if (mustFail) expect(isGreen).toBe(false);
      if (results.every((each) => each.outcome !== 'failed')) expect(isGreen).toBe(true);

      const passing = ids.filter((id) => trace.traces.get(`feature/x#${id}`)?.state === 'passing');
      const hasDisguised = results.some((each) => !each.isDeclared && isDisguised(each));
      for (const id of hasDisguised ? [] : passing) {
        const own = results.filter((each) => each.markers.includes(id) && each.isDeclared);
        expect(own.filter((each) => each.outcome !== 'passed' || each.cannotPass)).toEqual([]);
      }
      seen.failures += Number(mustFail);
      seen.passing += passing.length;
      seen.green += Number(isGreen);
    },
  );
  await fc.assert(holds, RUNS);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(RUNS.numRuns / 10);
});
