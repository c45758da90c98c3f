import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Node, Parser } from '@vscode/tree-sitter-wasm';
import { findPackageRoot } from '@starspec/compiler/base';
import { getGrammar, type Grammar } from './grammars.js';
import { loadTreeSitter } from './libraries.js';

export type SyntaxNode = Node;

/** A tree takes about 50 times its text's size, and WebAssembly never gives memory back. */
const MAX_PARSED_LENGTH = 2_000_000;

let runtime: Promise<void> | undefined;
const parsers = new Map<Grammar, Promise<Parser>>();

async function createParser(grammar: Grammar): Promise<Parser> {
  const { Language, Parser } = loadTreeSitter();
  const lib = join(findPackageRoot(), 'lib');
  await (runtime ??= Parser.init({ locateFile: (name) => join(lib, name) }));
  const code = gunzipSync(readFileSync(join(lib, `tree-sitter-${grammar}.wasm.gz`)));
  return new Parser().setLanguage(await Language.load(code));
}

/**
 * Calls `read` with the file's syntax tree, which is freed afterwards. Returns undefined if the
 * language has no grammar, or the file is too large or too deeply nested.
 */
export async function withSyntaxTree<T>(
  file: string,
  text: string,
  read: (root: SyntaxNode, grammar: Grammar) => T,
): Promise<T | undefined> {
  const grammar = getGrammar(file);
  if (!grammar || text.length > MAX_PARSED_LENGTH) return undefined;
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  const tree = (await parser).parse(text);
  try {
    return tree ? read(tree.rootNode, grammar) : undefined;
  } catch (error) {
    // Generated code can nest deeper than the stack allows.
    if (error instanceof RangeError) return undefined;
    throw error;
  } finally {
    tree?.delete();
  }
}
