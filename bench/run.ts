// Runs the benchmark's sections, and exits with 1 when a target is missed.
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { removeTempProjects } from '../testing/cli.js';
import { renderFigureTable, type BenchOptions, type BenchSection } from './figure.js';
import { buildRelease, RELEASE } from './release.js';

const SECTIONS = new Map<string, () => Promise<BenchSection>>([
  ['speed', async () => (await import('./speed.js')).measureSpeed],
  ['markdown', async () => (await import('./markdown.js')).measureMarkdown],
  ['example', async () => (await import('./example.js')).measureExample],
  ['scale', async () => (await import('./scale.js')).measureScale],
  ['install', async () => (await import('./install.js')).measureInstall],
  ['tokens', async () => (await import('./tokens.js')).measureTokens],
  ['load', async () => (await import('./load.js')).measureLoad],
  ['trace', async () => (await import('./trace-scan.js')).measureTraceScan],
  ['conventions', async () => (await import('./conventions.js')).measureConventions],
  ['search', async () => async () => (await import('./search.js')).measureSearch(values.project)],
  ['site', async () => (await import('./site.js')).measureSite],
]);

const USAGE = `Usage: pnpm bench [${[...SECTIONS.keys()].join('|')}]…
  --documents N  the size of the generated spec, 20 or more (default: 2000)
  --rounds N     how often each process is timed (default: 5)
  --release DIR  a built copy of ${RELEASE} (default: build one from git history)
  --project DIR  a Kiro or spec-kit project, which search needs (repeat it for several)`;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    documents: { type: 'string', default: '2000' },
    rounds: { type: 'string', default: '5' },
    release: { type: 'string' },
    project: { type: 'string', multiple: true, default: [] },
  },
});

let release: string | undefined = values.release;
const options: BenchOptions = {
  documents: Number(values.documents),
  rounds: Number(values.rounds),
  getReleaseBin: async () => resolve((release ??= await buildRelease()), 'bin', 'starspec.js'),
};
const hasValidNumbers = options.documents >= 20 && options.rounds >= 1;
const lacksProject = positionals.includes('search') && values.project.length === 0;
if (positionals.some((name) => !SECTIONS.has(name)) || !hasValidNumbers || lacksProject) {
  console.error(USAGE);
  process.exit(2);
}

process.on('exit', removeTempProjects);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const [name, load] of SECTIONS) {
  // Building the site takes minutes, so it runs only when it is named.
  if (positionals.length > 0 ? !positionals.includes(name) : name === 'site') continue;
  if (name === 'search' && values.project.length === 0) continue;
  const figures = await (await load())(options);
  console.log(`\n## ${name}\n\n${renderFigureTable(figures)}`);
  if (figures.some(({ met }) => met === false)) process.exitCode = 1;
}
