import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import type { Problem } from '../core/diagnostic.js';
import { isObject } from '../core/json.js';
import { loadJsonc } from '../core/libraries.js';
import { LineIndex } from '../core/position.js';
import { getErrorMessage, UsageError } from '../core/usage-error.js';
import { toKebabCase } from '../core/words.js';
import { decode } from '../readers/decode.js';
import { importModule } from './import-module.js';
import { findKeyPosition } from './key-position.js';
import type { UserConfig } from './schema.js';
import { validateConfig, type KeyPath } from './validate.js';

export interface ConfigFile {
  /** The path from the project root. */
  path: string;
  text: string;
  /** A problem with the file's encoding, if there is one. */
  problem: Problem | undefined;
  /** The config as it was written, including unknown keys. */
  written: unknown;
  config: UserConfig;
}

/** Comments and trailing commas are allowed, because editors offer them in config files. */
function parseJson(path: string, text: string): unknown {
  const { parse, printParseErrorCode } = loadJsonc();
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value ?? {};
  const { line, column } = new LineIndex(text).at(first.offset);
  const errorName = toKebabCase(printParseErrorCode(first.error)).replaceAll('-', ' ');
  throw new UsageError(
    `${path}:${line}:${column}: The config is not valid JSON: ${errorName}.`,
    'Put keys and text in double quotes, and a comma between entries.',
  );
}

function getDefaultExport(exports: unknown): unknown {
  if (!isObject(exports)) return exports;
  if ('default' in exports) return exports.default;
  if (Object.hasOwn(exports, '__esModule')) throw new Error('it has no default export.');
  return exports;
}

async function runConfigModule(
  root: string,
  path: string,
  text: string,
  seen: Set<string>,
): Promise<unknown> {
  const filename = resolve(root, path);
  try {
    const value = getDefaultExport(await importModule(filename, text, seen));
    return await (typeof value === 'function' ? value() : value);
  } catch (error) {
    const trace = error instanceof Error ? (error.stack ?? '') : '';
    // On Windows a stack may spell the path with either slash.
    const line = trace.split(posix.basename(path)).find((part) => /^:\d+/.test(part));
    const reason = getErrorMessage(error).replace(/\s*\n[^]*/, '');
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
    throw new UsageError(`${path}: The config cannot be read: ${getErrorMessage(error)}`);
  }
}

export function formatKeyLocation(
  { path, text }: Pick<ConfigFile, 'path' | 'text'>,
  key: KeyPath,
): string {
  const { line, column } = findKeyPosition(text, key);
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
    : await runConfigModule(root, path, text, imported);
  const config = validateConfig(written, (key) => formatKeyLocation({ path, text }, key));
  return { path, text, problem, written, config };
}
