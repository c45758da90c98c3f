export const CODE_FILES = 20_000;
const STEPS = Array.from({ length: 30 }, (_, index) => index);
/** The number of pairs of a source file and its test for each pair that has markers. */
const MARKED_EVERY = 10;
const MARKED_STEPS = [0, 10, 20];

interface GeneratedCode {
  files: Record<string, string>;
  markers: number;
  /** A feature for each pair that has markers. */
  spec: Record<string, string>;
  /** A report in which every test passed, by the runner that would write it so. */
  reports: Record<string, string>;
}

function generateFeature(id: string): string {
  const requirements = MARKED_STEPS.map(
    (step) => `{% requirement id="step-${step}" %}\nIt totals step ${step}.\n{% /requirement %}\n`,
  );
  const head = `---\ntype: feature\nid: ${id}\ntitle: Order\nstatus: done\n---\n`;
  return `${head}{% feature id="${id}" %}\n${requirements.join('')}{% /feature %}\n`;
}

/** Generates a monorepo of source files and their tests, about 4 KB each. */
export function generateCode(): GeneratedCode {
  const [files, spec]: [Record<string, string>, Record<string, string>] = [{}, {}];
  const [vitest, jest]: [string[], string[]] = [[], []];
  let markers = 0;
  for (let pair = 0; pair < CODE_FILES / 2; pair++) {
    const [id, isMarked] = [`order-${pair}`, pair % MARKED_EVERY === 0];
    const mark = (step: number): string => {
      if (!isMarked || !MARKED_STEPS.includes(step)) return `// Step ${step} of the order.`;
      markers++;
      return `// @spec feature/${id}#step-${step}`;
    };
    const path = `packages/part-${pair % 40}/src/area-${pair % 1000}/${id}`;
    const getTitle = (step: number): string => `totals step ${step} of an order`;
    files[`${path}.ts`] = STEPS.map(
      (step) =>
        `${mark(step)}\nexport function step${step}(order: Order): number {\n` +
        `  return order.lines.length * ${pair} + order.fee;\n}\n`,
    ).join('\n');
    const tests = STEPS.map(
      (step) =>
        `${mark(step)}\nit('${getTitle(step)}', () => {\n` +
        `  expect(step${step}(sampleOrder)).toBe(${pair + step});\n});\n`,
    );
    const [file, group] = [`${path}.test.ts`, `Order${pair}`];
    files[file] = `describe('${group}', () => {\n${tests.join('\n')}});\n`;
    if (isMarked) spec[`content/features/${id}.feature.mdoc`] = generateFeature(id);

    const formatSuite = (name: string, format: (title: string) => string): string =>
      `<testsuite name="${name}">\n${STEPS.map((step) => `<testcase ${format(getTitle(step))} time="0.001"/>\n`).join('')}</testsuite>\n`;
    vitest.push(formatSuite(file, (title) => `classname="${file}" name="${group} &gt; ${title}"`));
    jest.push(
      formatSuite(group, (title) => `classname="${group} ${title}" name="${group} ${title}"`),
    );
  }
  const formatReport = (suites: string[]): string =>
    `<testsuites>\n${suites.join('')}</testsuites>\n`;
  return {
    files,
    markers,
    spec,
    reports: { vitest: formatReport(vitest), Jest: formatReport(jest) },
  };
}
