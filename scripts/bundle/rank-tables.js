// Converts the vocabularies of two tokenizers into tables that need no parsing when they are loaded.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { root } from '../workspace.js';

/** Each line of a vocabulary has a token in Base64 and then its rank, which counts up from 0. */
function readTokens(path) {
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  return lines.map((line) => atob(line.slice(0, line.indexOf(' '))));
}

export async function buildRankTables() {
  const { encodeRankTable, VOCABULARIES } = await createJiti(import.meta.url).import(
    join(root, 'packages/mcp/src/context/rank-table.ts'),
  );
  const inputs = VOCABULARIES.map((name) =>
    join(root, 'node_modules/gpt-tokenizer/data', `${name}.tiktoken`),
  );
  const files = VOCABULARIES.map((name, index) => [
    `${name}.ranks`,
    encodeRankTable(readTokens(inputs[index])),
  ]);
  return { files, inputs };
}
