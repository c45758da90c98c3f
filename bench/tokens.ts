import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '@modelcontextprotocol/client';
import { decode } from '@toon-format/toon';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { serve } from '../testing/server.js';
import { call, connect } from './calls.js';
import { checkAtMost, formatRatio, type Figure } from './figure.js';
import { REPOSITORY } from './workspace.js';

const BUDGETS = [20, 100, 300, 1000, 2000, 4000];

interface Bundle {
  ref: string;
  source: string;
  toon: string;
}

function sumTokens(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + countTokens(text), 0);
}

async function fetchBundles(client: Client): Promise<Bundle[]> {
  const bundles: Bundle[] = [];
  for (const { name: ref } of (await client.listResources()).resources) {
    const toon = await call(client, 'get_document', { id: ref });
    bundles.push({ ref, toon, source: (decode(toon) as { source: string }).source });
  }
  return bundles;
}

function countSourceTokens(bundles: readonly Bundle[]): number {
  return sumTokens(bundles.map(({ source }) => readFileSync(join(REPOSITORY, source), 'utf8')));
}

function measureFormats(kind: string, bundles: Bundle[], limits: readonly number[] = []): Figure[] {
  const toon = sumTokens(bundles.map((bundle) => bundle.toon));
  const asJson = (indent: number): number =>
    sumTokens(bundles.map((bundle) => JSON.stringify(decode(bundle.toon), null, indent)));
  const alternatives = [
    ['minified JSON', asJson(0)],
    ['indented JSON', asJson(2)],
    ['their source files', countSourceTokens(bundles)],
  ] as const;
  return [
    { measure: `${bundles.length} ${kind} bundles`, value: `${toon} tokens` },
    ...alternatives.map(([alternative, tokens], index) => {
      const measure = `… against ${alternative} (${tokens})`;
      const limit = limits[index];
      return limit
        ? checkAtMost(measure, toon / tokens, limit, formatRatio)
        : { measure, value: formatRatio(toon / tokens) };
    }),
  ];
}

async function measureContext(client: Client, bundles: readonly Bundle[]): Promise<Figure[]> {
  const figures: Figure[] = [];
  let over = 0;
  for (const { ref: id, source } of bundles) {
    for (const budget of BUDGETS) {
      if (countTokens(await call(client, 'get_context', { id, budget })) > budget) over++;
    }
    if (!id.startsWith('feature/') || !source.endsWith('.mdoc')) continue;
    const answer = await call(client, 'get_context', { id, budget: 1_000_000 });
    const sections = Object.keys(decode(answer) ?? {});
    const included = bundles.filter(({ ref }) => sections.includes(ref));
    const [size, sources] = [countTokens(answer), countSourceTokens(included)];
    figures.push({
      measure: `get_context ${id}, uncut (${size}), against its ${included.length} source files (${sources})`,
      value: formatRatio(size / sources),
    });
  }
  const tried = bundles.length * BUDGETS.length;
  return [...figures, checkAtMost(`get_context answers over their budget, of ${tried}`, over, 0)];
}

/** Counts what an agent is sent for the example spec, in o200k_base tokens. */
export async function measureTokens(): Promise<Figure[]> {
  const server = await serve(REPOSITORY);
  try {
    const client = await connect(server.url);
    const bundles = await fetchBundles(client);
    const isMdoc = ({ source }: Bundle): boolean => source.endsWith('.mdoc');
    const { tools } = await client.listTools();
    const figures = [
      ...measureFormats('.mdoc', bundles.filter(isMdoc), [0.9, 0.65]),
      ...measureFormats(
        'artifact',
        bundles.filter((bundle) => !isMdoc(bundle)),
      ),
      checkAtMost('Tool list, tokens', countTokens(JSON.stringify(tools)), 999),
      ...(await measureContext(client, bundles)),
    ];
    await client.close();
    return figures;
  } finally {
    await server.stop();
  }
}
