import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isObject } from '../core/json.js';
import { LineIndex } from '../core/position.js';
import { messageOf, UsageError } from '../core/usage-error.js';
import { importModule } from './import-module.js';
import { keyPosition } from './key-position.js';
import type { UserConfig } from './schema.js';
import { validateConfig } from './validate.js';

export interface ConfigFile {
  /** From the project root. */
  path: string;
  text: string;
  /** As it was written, unknown keys included. */
  written: unknown;
  config: UserConfig;
}

function parseJson(path: string, text: string): unknown {
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const offset = /at position (\d+)/.exec(message)?.[1];
    const at = offset === undefined ? undefined : new LineIndex(text).at(Number(offset));
    throw new UsageError(
      `${path}${at ? `:${at.line}:${at.column}` : ''}: ${message.replace(/ at position.*/s, '')}`,
      'JSON takes double quotes, and neither comments nor a comma after the last entry.',
    );
  }
}

async function run(root: string, path: string, text: string, seen: Set<string>): Promise<unknown> {
  const filename = resolve(root, path);
  try {
    const exports = await importModule(filename, text, seen);
    const value: unknown = isObject(exports) && 'default' in exports ? exports.default : exports;
    return await (typeof value === 'function' ? value() : value);
  } catch (error) {
    const trace = error instanceof Error ? (error.stack ?? '') : '';
    const line = trace.split(filename).find((part) => /^:\d+/.test(part));
    const reason = messageOf(error).replace(/\s*\n[^]*/, '');
    throw new UsageError(
      `${path}${/^:\d+/.exec(line ?? '')?.[0] ?? ''}: The config did not load: ${reason}`,
      'It should be a module of the form: export default defineConfig({ … });',
    );
  }
}

export async function readConfigFile(
  root: string,
  path: string,
  imported: Set<string>,
): Promise<ConfigFile> {
  let text: string;
  try {
    text = new TextDecoder().decode(readFileSync(resolve(root, path)));
  } catch (error) {
    throw new UsageError(`${path}: The config cannot be read: ${messageOf(error)}`);
  }
  const written = /\.json$/i.test(path)
    ? parseJson(path, text)
    : await run(root, path, text, imported);
  const config = validateConfig(written, (key) => {
    const { line, column } = keyPosition(text, key);
    return `${path}:${line}:${column}`;
  });
  return { path, text, written, config };
}
