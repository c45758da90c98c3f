import type { Node, Pair, Scalar, YAMLError, YAMLMap } from 'yaml';
import type { Problem } from '../../core/diagnostic.js';
import type { Json } from '../../core/json.js';
import { loadYaml } from '../../core/libraries.js';
import { MAX_ALIASES, MAX_DEPTH } from '../../core/limits.js';
import type { Position } from '../../core/position.js';
import { getErrorMessage } from '../../core/usage-error.js';

export type DataPath = readonly (string | number)[];

/** Parsed YAML or JSON, with the source position of each key and value. */
export interface ParsedData {
  value: Json;
  /**
   * Returns where a key or list entry starts. If the path does not exist, its nearest ancestor is
   * used.
   */
  keyAt(path: DataPath): Position;
  /** Returns where the text of a value starts, inside any quotes. */
  valueAt(path: DataPath): Position;
  /** Returns a scalar as it was typed, so that `id: 1.10` is not read as 1.1. */
  written(path: DataPath): string | undefined;
}

export type DataResult =
  { data: ParsedData; problem?: undefined } | { data?: undefined; problem: Problem };

const HINTS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Put quotes around a value that holds ": ", and check the indentation.',
  TAB_AS_INDENT: 'Indent with spaces.',
  MULTIPLE_DOCS: 'Keep one YAML document in a file.',
  MISSING_CHAR: 'Close the quote or bracket that is open here.',
};

const VERSION_KEY = /(?:version|release|revision|since|openapi|asyncapi|swagger|jsonrpc)$/i;

function measureDepth(value: Json, depth = 0): number {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return depth;
  let deepest = depth;
  for (const child of Object.values(value)) {
    deepest = Math.max(deepest, measureDepth(child, depth + 1));
    if (deepest > MAX_DEPTH) break;
  }
  return deepest;
}

const pairIndexes = new WeakMap<YAMLMap, Map<string, Pair>>();

/**
 * Indexes the first pair of each key, because the library's own lookup scans all of a map's pairs
 * every time.
 */
function indexPairs(map: YAMLMap): Map<string, Pair> {
  let pairs = pairIndexes.get(map);
  if (!pairs) {
    const { isScalar } = loadYaml();
    pairIndexes.set(map, (pairs = new Map()));
    for (const pair of map.items.toReversed())
      if (isScalar(pair.key)) pairs.set(String(pair.key.value), pair);
  }
  return pairs;
}

function findDuplicateKey(node: unknown, depth = 0): Scalar | undefined {
  const { isCollection, isMap, isPair, isScalar } = loadYaml();
  if (!isCollection(node) || depth > MAX_DEPTH) return undefined;
  for (const item of node.items) {
    const { key, value } = isPair(item) ? item : { key: undefined, value: item };
    // A merge key is a symbol, and may repeat.
    if (
      isScalar(key) &&
      typeof key.value !== 'symbol' &&
      isMap(node) &&
      indexPairs(node).get(String(key.value)) !== item
    )
      return key;
    const repeated = findDuplicateKey(key, depth + 1) ?? findDuplicateKey(value, depth + 1);
    if (repeated) return repeated;
  }
  return undefined;
}

/** A number that JSON cannot hold exactly stays the text that was typed. */
function keepExactNumber(_: unknown, node: Scalar): void {
  const { value, source = '' } = node;
  if (typeof value !== 'number') return;
  const tooLong = /^-?\d+$/.test(source) && !Number.isSafeInteger(value);
  if (tooLong || !Number.isFinite(value)) node.value = source;
}

/** `version: 1.10` names a release, and is not the number 1.1. */
function keepVersionText(_: unknown, { key, value }: Pair): void {
  const { isScalar } = loadYaml();
  if (!isScalar(key) || !VERSION_KEY.test(String(key.value)) || !isScalar(value)) return;
  if (typeof value.value === 'number' && value.source && value.source !== String(value.value)) {
    value.value = value.source;
  }
}

function findNode(root: unknown, path: DataPath): { key?: Node; value?: Node; exact?: true } {
  const { isMap, isNode, isSeq } = loadYaml();
  let found: { key?: Node; value?: Node } = isNode(root) ? { key: root, value: root } : {};
  for (const step of path) {
    const { value } = found;
    const pair = isMap(value) ? indexPairs(value).get(String(step)) : undefined;
    const entry = isSeq(value) && typeof step === 'number' ? value.items[step] : undefined;
    if (pair) found = { key: pair.key as Node, value: isNode(pair.value) ? pair.value : undefined };
    else if (isNode(entry)) found = { key: entry, value: entry };
    else return found;
  }
  return { ...found, exact: true };
}

/** Reads YAML 1.2, in which dates stay strings. `at` turns an offset in `text` into a position. */
export function parseYaml(text: string, at: (offset: number) => Position): DataResult {
  const { isScalar, parseDocument, visit } = loadYaml();
  const tooDeep: Problem = {
    code: 'limit-exceeded',
    at: at(0),
    message: `The data nests deeper than the limit of ${MAX_DEPTH} levels.`,
    hint: 'Flatten it, or remove the alias that holds itself.',
  };
  const document = parseDocument(text, {
    prettyErrors: false,
    merge: true,
    logLevel: 'silent',
    resolveKnownTags: false,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') return { problem: tooDeep };
  if (error) {
    const hint = HINTS[error.code] ?? 'Check the indentation, quotes and brackets here.';
    const message = `${error.message.replace(/;.*|\.$/s, '')}.`;
    return { problem: { code: 'invalid-yaml', at: at(error.pos[0]), message, hint } };
  }

  let value: Json;
  try {
    if (/\d{16}|\.(?:inf|nan)/i.test(text)) visit(document, { Scalar: keepExactNumber });
    if (/\.\d*0\b|:\s+0\d/.test(text)) visit(document, { Pair: keepVersionText });
    value = document.toJS({ maxAliasCount: MAX_ALIASES }) as Json;
  } catch (thrown) {
    if (thrown instanceof RangeError) return { problem: tooDeep };
    const problem: Problem = /excessive alias/i.test(getErrorMessage(thrown))
      ? {
          ...tooDeep,
          message: `YAML aliases expand past the limit of ${MAX_ALIASES}.`,
          hint: 'Use fewer aliases inside aliases.',
        }
      : {
          code: 'invalid-yaml',
          at: at(Math.max(0, text.indexOf(`*${getErrorMessage(thrown).split(': ').at(-1)}`))),
          message: `${getErrorMessage(thrown)}.`,
          hint: 'Put quotes around a value that starts with "*".',
        };
    return { problem };
  }
  if (measureDepth(value) > MAX_DEPTH) return { problem: tooDeep };
  const repeated = findDuplicateKey(document.contents);
  if (repeated) {
    const message = `The key "${String(repeated.value)}" stands twice.`;
    const hint = 'Remove or rename one of the two keys.';
    return { problem: { code: 'invalid-yaml', at: at(repeated.range?.[0] ?? 0), message, hint } };
  }

  const data: ParsedData = {
    value,
    keyAt: (path) => at(findNode(document.contents, path).key?.range?.[0] ?? 0),
    valueAt(path) {
      const { key, value: node } = findNode(document.contents, path);
      const quoted = isScalar(node) && node.type?.startsWith('QUOTE');
      return at(((node ?? key)?.range?.[0] ?? 0) + (quoted ? 1 : 0));
    },
    written(path) {
      const { value: node, exact } = findNode(document.contents, path);
      return exact && isScalar(node) && node.value !== null
        ? (node.source ?? String(node.value)).trim()
        : undefined;
    },
  };
  return { data };
}
