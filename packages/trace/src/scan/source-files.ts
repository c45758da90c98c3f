import { readdirSync, type Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { compareCodes, isInside } from '@starspec/compiler/base';
import {
  ASSETS_DIR,
  containsPath,
  DIAGRAMS_DIR,
  SITE_DIR,
  toRootRelative,
} from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { createGlobMatcher, createLocalMatcher, groupGlobsByLevel } from '../common/globs.js';
import {
  isIgnored,
  readIgnoreFile,
  readInheritedRules,
  readRepositoryRules,
  type IgnoreRules,
} from '../git/ignore-rules.js';

export type ScanConfig = Pick<Config, 'root' | 'outDir' | 'docsDir' | 'trace'>;

/**
 * These files are not scanned: prose, which only mentions markers, data formats without comments,
 * and binary files.
 */
const NOT_CODE =
  /\.(md|mdx|mdoc|markdown|rst|adoc|txt|toon|json|jsonl|sarif|csv|tsv|lock|log|map|snap|patch|diff|min\.js|svg|png|jpe?g|gif|webp|avif|ico|pdf|zip|gz|tgz|jar|class|pyc|wasm|woff2?|ttf|otf|mp[34]|webm|so|dll|exe)$/i;

type Entry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory'>;

interface Listing {
  config: ScanConfig;
  limit: number;
  /** The absolute paths of files that count as existing, whether or not they are on disk. */
  unsaved: readonly string[];
  /** The files that have been found, from the project root. */
  files: Set<string>;
}

function readFolderEntries(folder: string): Entry[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be opened, such as a container's volume, holds none of the project's
    // code.
    return [];
  }
}

/** Adds the entries that a folder will have once the unsaved files are saved. */
function addUnsavedEntries(entries: Entry[], folder: string, unsaved: readonly string[]): void {
  for (const file of unsaved) {
    if (!containsPath(folder, file)) continue;
    const [name = '', ...below] = toRootRelative(folder, file).split('/');
    if (entries.some((entry) => entry.name === name)) continue;
    entries.push({ name, isFile: () => below.length === 0, isDirectory: () => below.length > 0 });
  }
}

/** Returns the ignore rules for the entries of `folder`, whose path in the walk is `prefix`. */
function getFolderRules(
  folder: string,
  prefix: string,
  entries: readonly Entry[],
  outer: readonly IgnoreRules[],
): readonly IgnoreRules[] {
  const has = (name: string): boolean => entries.some((entry) => entry.name === name);
  const localise = (path: string): string => path.slice(prefix.length);
  // Git applies none of a repository's rules inside a submodule.
  const rules = has('.git') ? readRepositoryRules(folder, localise) : outer;
  return has('.gitignore')
    ? [...rules, ...readIgnoreFile(join(folder, '.gitignore'), localise)]
    : rules;
}

/** Collects the files under `top` that match globs from there. `top` is the root or above it. */
function collectFiles(top: string, globs: readonly string[], listing: Listing): void {
  const { config, limit, unsaved, files } = listing;
  const { root, trace } = config;
  const isIncluded = globs.includes('**') ? () => true : createLocalMatcher(globs);
  const isExcluded = trace.exclude?.length ? createGlobMatcher(trace.exclude, root) : () => false;
  const pathToRoot = toRootRelative(top, root);
  const bases = globs.map((glob) => picomatch.scan(glob).base);
  const outputs = [config.outDir, config.docsDir, SITE_DIR, DIAGRAMS_DIR, ASSETS_DIR].map((path) =>
    toRootRelative(top, resolve(root, path)),
  );

  const shouldEnter = (path: string, name: string): boolean => {
    if (bases.some((base) => isInside(base, path))) return true;
    if (name.startsWith('.') || name === 'node_modules' || outputs.includes(path)) return false;
    return bases.some((base) => base === '' || isInside(path, base));
  };

  const walk = (prefix: string, outer: readonly IgnoreRules[]): void => {
    const folder = join(top, prefix);
    const entries = readFolderEntries(folder);
    addUnsavedEntries(entries, folder, unsaved);
    const rules = getFolderRules(folder, prefix, entries, outer);
    // A file has one name, its shortest from the root, however the walk came to it.
    const fromRoot =
      top === root ? prefix : `${toRootRelative(root, folder)}/`.replace(/^\.\/$/, '');
    for (const entry of entries) {
      if (files.size > limit) return;
      const { name } = entry;
      // The matcher rejects a name that consists only of dots.
      if (name === '.git' || /^\.+$/.test(name)) continue;
      const [path, file] = [prefix + name, fromRoot + name];
      if (entry.isDirectory()) {
        if (!shouldEnter(path, name) || isIgnored(`${path}/`, rules)) continue;
        // A folder on the way back down to the root has another name from there.
        if (isInside(pathToRoot, path) || !isExcluded(file)) walk(`${path}/`, rules);
      } else if (entry.isFile() && !NOT_CODE.test(name) && isIncluded(path)) {
        if (!isExcluded(file) && !isIgnored(path, rules)) files.add(file);
      }
    }
  };
  walk('', readInheritedRules(top));
}

/**
 * Lists the files that may hold markers, sorted and relative to the project root. Those outside it
 * start with `../`. Symbolic links are not followed. `unsaved` are the files that an editor has
 * open, which need not be on disk yet. Returns undefined if there are more than `limit` files.
 */
export function listSourceFiles(
  config: ScanConfig,
  limit = Infinity,
  unsaved: readonly string[] = [],
): string[] | undefined {
  const { root, trace } = config;
  const files = new Set<string>();
  const listing = { config, limit, unsaved: unsaved.map((path) => resolve(root, path)), files };
  for (const [levels, globs] of groupGlobsByLevel(trace.include?.length ? trace.include : ['**'])) {
    collectFiles(resolve(root, '../'.repeat(levels)), globs, listing);
  }
  return files.size > limit ? undefined : [...files].sort(compareCodes);
}
