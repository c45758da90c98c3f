import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { JSON_NAME, MODULE_NAMES, type Config, type Mode } from '../core/config.js';
import type { Finding } from '../core/diagnostic.js';
import { isObject } from '../core/json.js';
import { UsageError } from '../core/usage-error.js';
import { formatKeyLocation, readConfigFile, type ConfigFile } from './config-file.js';
import { findKeyPosition } from './key-position.js';
import { assertNoOverlap, isFolder } from './overlap.js';
import { resolveConfig, toRootRelative } from './resolve.js';
import type { UserConfig } from './schema.js';
import { validateConfig } from './validate.js';
import { collectConfigWarnings } from './warnings.js';

/** The flags that choose a project and override its config. */
export interface ConfigOptions {
  root?: string | undefined;
  config?: string | undefined;
  content?: string | undefined;
  out?: string | undefined;
  mode?: Mode | undefined;
}

export interface LoadedConfig {
  config: Config;
  findings: Finding[];
  /** The config files and the modules that they import, from the root. */
  files: string[];
}

/**
 * A path given as a flag is relative to the root, unless it exists only relative to the working
 * directory.
 */
function resolveFlagPath(root: string, path: string): string {
  const fromHere = !existsSync(resolve(root, path)) && existsSync(path);
  return toRootRelative(root, fromHere ? resolve(path) : path);
}

/** Later configs win. Tables such as `rules` and `sidebar` are merged key by key. */
function merge(configs: UserConfig[]): UserConfig {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of configs.flatMap((config) => Object.entries(config))) {
    const earlier = merged[key];
    const tables = isObject(earlier) && isObject(value);
    merged[key] = tables ? { ...earlier, ...value } : (value ?? earlier);
  }
  return merged;
}

/**
 * Loads the project's config. The absolute path of each module that is run is added to `imported`,
 * even if loading fails.
 */
export async function loadConfig(
  options: ConfigOptions = {},
  imported = new Set<string>(),
): Promise<LoadedConfig> {
  const root = resolve(options.root ?? '.');
  if (!isFolder(root)) {
    throw new UsageError(`The project folder "${options.root}" does not exist.`, 'Check --root.');
  }
  const exists = (path: string): boolean => existsSync(resolve(root, path));
  const named = options.config === undefined ? undefined : resolveFlagPath(root, options.config);
  if (named !== undefined && !exists(named)) {
    throw new UsageError(`The config file "${options.config}" does not exist.`, 'Check --config.');
  }
  const flags = validateConfig(
    {
      contentDir: options.content && resolveFlagPath(root, options.content),
      outDir: options.out,
      mode: options.mode,
    },
    () => 'flags',
  );
  if (flags.contentDir !== undefined && !isFolder(resolve(root, flags.contentDir))) {
    throw new UsageError(`The folder "${options.content}" does not exist.`, 'Check --content.');
  }

  const files: ConfigFile[] = [];
  const main = named ?? MODULE_NAMES.find(exists);
  if (main !== undefined) files.push(await readConfigFile(root, main, imported));
  const { contentDir } = resolveConfig(merge([files[0]?.config ?? {}, flags]), root);
  const json = [contentDir, 'content', '.'].map((dir) => posix.join(dir, JSON_NAME)).find(exists);
  if (json !== undefined && json !== main)
    files.unshift(await readConfigFile(root, json, imported));

  const config = resolveConfig(merge([...files.map((file) => file.config), flags]), root);
  assertNoOverlap(config);
  const sidebarFile = files.findLast((file) => file.config.sidebar?.entries);
  if (sidebarFile)
    config.placeOfEntry = (index) => formatKeyLocation(sidebarFile, ['sidebar', 'entries', index]);
  const includeFile = files.findLast((file) => file.config.trace?.include);
  if (includeFile) {
    config.locateInclude = (index) => ({
      ...findKeyPosition(includeFile.text, ['trace', 'include', index]),
      file: includeFile.path,
    });
  }
  const modules = [...imported].map((path) => toRootRelative(root, path));
  return {
    config,
    findings: files.flatMap((file) => collectConfigWarnings(file, config.plugins)),
    files: [...new Set([...files.map((file) => file.path), ...modules])].filter(
      (path) => !path.split('/').includes('node_modules'),
    ),
  };
}
