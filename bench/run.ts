// pnpm bench [section…] [--documents N]. It exits with 1 when a target is missed.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { renderFigureTable, type BenchSection } from './figure.js';

const SECTIONS = new Map<string, () => Promise<BenchSection>>([
  ['speed', async () => (await import('./speed.js')).measureSpeed],
  ['scale', async () => (await import('./speed.js')).measureScale],
  ['tokens', async () => (await import('./tokens.js')).measureTokens],
  ['load', async () => (await import('./load.js')).measureLoad],
  ['trace', async () => (await import('./trace-scan.js')).measureTraceScan],
  ['site', async () => (await import('./site.js')).measureSite],
]);

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { documents: { type: 'string', default: '2000' } },
});
const documents = Number(values.documents);
if (positionals.some((name) => !SECTIONS.has(name)) || !(documents >= 20)) {
  console.error(`Usage: pnpm bench [${[...SECTIONS.keys()].join('|')}]… [--documents 20 or more]`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const [name, load] of SECTIONS) {
  // Building the site takes minutes, so it runs only when it is named.
  if (positionals.length > 0 ? !positionals.includes(name) : name === 'site') continue;
  const figures = await (await load())({ documents });
  console.log(`\n## ${name}\n\n${renderFigureTable(figures)}`);
  if (figures.some(({ met }) => met === false)) process.exitCode = 1;
}
