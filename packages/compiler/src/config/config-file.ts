import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import type { Problem } from '../core/diagnostic.js';
import { isObject } from '../core/json.js';
import { jsonc } from '../core/libraries.js';
import { LineIndex } from '../core/position.js';
import { messageOf, UsageError } from '../core/usage-error.js';
import { kebab } from '../core/words.js';
import { decode } from '../readers/decode.js';
import { importModule } from './import-module.js';
import { keyPosition } from './key-position.js';
import type { UserConfig } from './schema.js';
import { validateConfig, type KeyPath } from './validate.js';

export interface ConfigFile {
  /** From the project root. */
  path: string;
  text: string;
  /** A doubt about its encoding. */
  problem: Problem | undefined;
  /** As it was written, unknown keys included. */
  written: unknown;
  config: UserConfig;
}

/** Editors offer comments and a last comma in a config, so both are allowed. */
function parseJson(path: string, text: string): unknown {
  const { parse, printParseErrorCode } = jsonc();
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value ?? {};
  const { line, column } = new LineIndex(text).at(first.offset);
  const fault = kebab(printParseErrorCode(first.error)).replaceAll('-', ' ');
  throw new UsageError(
    `${path}:${line}:${column}: The config is not valid JSON: ${fault}.`,
    'Put keys and text in double quotes, and a comma between entries.',
  );
}

function defaultExport(exports: unknown): unknown {
  if (!isObject(exports)) return exports;
  if ('default' in exports) return exports.default;
  if (Object.hasOwn(exports, '__esModule')) throw new Error('it has no default export.');
  return exports;
}

async function run(root: string, path: string, text: string, seen: Set<string>): Promise<unknown> {
  const filename = resolve(root, path);
  try {
    const value = defaultExport(await importModule(filename, text, seen));
    return await (typeof value === 'function' ? value() : value);
  } catch (error) {
    const trace = error instanceof Error ? (error.stack ?? '') : '';
    // On Windows a stack may spell the path with either slash.
    const line = trace.split(posix.basename(path)).find((part) => /^:\d+/.test(part));
    const reason = messageOf(error).replace(/\s*\n[^]*/, '');
    throw new UsageError(
      `${path}${/^:\d+/.exec(line ?? '')?.[0] ?? ''}: The config did not load: ${reason}`,
      'It should be a module of the form: export default defineConfig({ … });',
    );
  }
}

function readText(root: string, path: string): Pick<ConfigFile, 'text' | 'problem'> {
  try {
    const { text, problem } = decode(readFileSync(resolve(root, path)));
    if (text === undefined) throw new Error(problem?.message);
    return { text, problem };
  } catch (error) {
    throw new UsageError(`${path}: The config cannot be read: ${messageOf(error)}`);
  }
}

export function placeOfKey(
  { path, text }: Pick<ConfigFile, 'path' | 'text'>,
  key: KeyPath,
): string {
  const { line, column } = keyPosition(text, key);
  return `${path}:${line}:${column}`;
}

export async function readConfigFile(
  root: string,
  path: string,
  imported: Set<string>,
): Promise<ConfigFile> {
  const { text, problem } = readText(root, path);
  const written = /\.json$/i.test(path)
    ? parseJson(path, text)
    : await run(root, path, text, imported);
  const config = validateConfig(written, (key) => placeOfKey({ path, text }, key));
  return { path, text, problem, written, config };
}
