import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@modelcontextprotocol/client';
import { serve } from '../testing/server.js';
import { call, connect } from './calls.js';
import { checkAtMost, formatMilliseconds, getPercentile, type Figure } from './figure.js';
import { generateSpec } from './generate.js';
import { withBenchProject } from './workspace.js';

const CLIENTS = 20;
const SINGLE_CALLS = 300;
const CALLS_EACH = 100;
const EDITS = 8;
const BETWEEN_EDITS_MS = 1000;

const TOOLS = ['get_document', 'search', 'get_context'] as const;
const TARGETS: Record<string, number | undefined> = { get_document: 10, search: 30 };

/** Makes calls about a different feature each time, and checks what comes back. */
class LoadGenerator {
  calls = 0;
  readonly failures: string[] = [];

  constructor(private readonly features: readonly string[]) {}

  async time(
    client: Client,
    tool: string = TOOLS[this.calls % TOOLS.length] ?? '',
  ): Promise<number> {
    const id = this.features[(this.calls++ * 7919) % this.features.length] ?? '';
    const input = tool === 'search' ? { query: id.replaceAll('-', ' ') } : { id: `feature/${id}` };
    const started = performance.now();
    try {
      const text = await call(client, tool, input);
      if (!text.includes(id)) throw new Error(`${tool} answered without ${id}.`);
    } catch (error) {
      this.failures.push(String(error));
    }
    return performance.now() - started;
  }

  /** Each client makes its next call as soon as its last is answered. */
  async run(
    clients: Client[],
    shouldContinue: (made: number) => boolean,
    tool?: string,
  ): Promise<number[]> {
    const times: number[] = [];
    await Promise.all(
      clients.map(async (client) => {
        for (let made = 0; shouldContinue(made); made++) times.push(await this.time(client, tool));
      }),
    );
    return times;
  }
}

function summariseLatency(measure: string, times: readonly number[], target?: number): Figure {
  const [p50, p99] = [getPercentile(times, 0.5), getPercentile(times, 0.99)];
  return {
    measure: `${measure}: p50, p99`,
    value: `${formatMilliseconds(p50)}, ${formatMilliseconds(p99)}`,
    ...(target && { target: `p50 < ${target} ms`, met: p50 < target }),
  };
}

/** Saves a file and returns the time until the server answers with the new text. */
async function timeEdit(client: Client, file: string, text: string, word: string): Promise<number> {
  const started = performance.now();
  writeFileSync(file, text.replace('A user can', `A ${word} can`));
  const id = `feature/${basename(file, '.feature.mdoc')}`;
  while (!(await call(client, 'get_document', { id })).includes(word)) {
    if (performance.now() - started > 60_000) throw new Error(`The edit of ${id} never showed.`);
    await sleep(20);
  }
  return performance.now() - started;
}

/** The first search waits for the index, which the server builds in the background after it starts. */
async function measureIndexing(load: LoadGenerator, client: Client): Promise<Figure[]> {
  let isIndexing = true;
  const firstSearch = load.time(client, 'search').finally(() => (isIndexing = false));
  const times = await load.run([client], () => isIndexing, 'get_document');
  return [
    { measure: 'The first search', value: formatMilliseconds(await firstSearch) },
    summariseLatency('… 1 client, get_document meanwhile', times),
  ];
}

async function measure(url: string, root: string, sources: [string, string][]): Promise<Figure[]> {
  const load = new LoadGenerator(sources.map(([path]) => basename(path, '.feature.mdoc')));
  const single = await connect(url);
  const clients = await Promise.all(Array.from({ length: CLIENTS }, () => connect(url)));
  const figures = await measureIndexing(load, single);
  for (const tool of TOOLS) {
    const times = await load.run([single], (made) => made < SINGLE_CALLS, tool);
    figures.push(summariseLatency(`1 client, ${tool}`, times, TARGETS[tool]));
  }

  const started = performance.now();
  const steady = await load.run(clients, (made) => made < CALLS_EACH);
  const rate = (steady.length / (performance.now() - started)) * 1000;

  let editing = true;
  const running = load.run(clients, () => editing);
  const delays: number[] = [];
  try {
    for (const [index, [path, text]] of sources.slice(0, EDITS).entries()) {
      delays.push(await timeEdit(single, join(root, path), text, `visitor${index}`));
      await sleep(BETWEEN_EDITS_MS);
    }
  } finally {
    editing = false;
  }
  const duringEdits = await running;
  await Promise.all([single, ...clients].map((client) => client.close()));
  for (const failure of load.failures.slice(0, 5)) console.error(failure);
  return [
    ...figures,
    summariseLatency(`${CLIENTS} clients, those three in turn`, steady),
    { measure: '… calls a second', value: rate.toFixed(0) },
    summariseLatency(`${CLIENTS} clients, during ${EDITS} edits`, duringEdits),
    {
      measure: '… from a save to its answer: p50',
      value: formatMilliseconds(getPercentile(delays, 0.5)),
    },
    checkAtMost(`Failed calls, of ${load.calls}`, load.failures.length, 0),
  ];
}

/** Times real SDK clients against `starspec serve` over HTTP, with and without edits. */
export function measureLoad({ documents }: { documents: number }): Promise<Figure[]> {
  const files = generateSpec(documents);
  const features = Object.entries(files).filter(([path]) => path.endsWith('.feature.mdoc'));
  return withBenchProject(files, async (root) => {
    const started = performance.now();
    const server = await serve(root);
    const value = formatMilliseconds(performance.now() - started);
    try {
      const start = { measure: `Start, on ${documents} documents`, value };
      return [start, ...(await measure(server.url, root, features))];
    } finally {
      await server.stop();
    }
  });
}
