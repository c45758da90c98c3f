// Copies tree-sitter and the grammars that tracing uses. Compressed, they take a tenth of the room.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { createJiti } from 'jiti';
import { root } from '../workspace.js';

const FOLDER = join(root, 'node_modules/@vscode/tree-sitter-wasm/wasm');

async function compressGrammar(name) {
  const file = `tree-sitter-${name}.wasm`;
  return [`${file}.gz`, await promisify(gzip)(readFileSync(join(FOLDER, file)), { level: 1 })];
}

/** Returns the contents of each file by its name. */
export async function copyGrammars() {
  const { GRAMMARS } = await createJiti(import.meta.url).import(
    join(root, 'packages/trace/src/syntax/grammars.ts'),
  );
  const grammars = await Promise.all(Object.keys(GRAMMARS).map(compressGrammar));
  return [['tree-sitter.wasm', readFileSync(join(FOLDER, 'tree-sitter.wasm'))], ...grammars];
}
