import { existsSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch';
import { compareCodes, isInside } from '@starspec/compiler/base';
import { ASSETS_DIR, DIAGRAMS_DIR, SITE_DIR } from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';

export type ScanConfig = Pick<Config, 'root' | 'outDir' | 'docsDir' | 'trace'>;

/**
 * These files are not scanned: prose, which only mentions markers, data formats without comments,
 * and binary files.
 */
const NOT_CODE =
  /\.(md|mdx|mdoc|markdown|rst|adoc|txt|toon|json|jsonl|sarif|csv|tsv|lock|log|map|snap|patch|diff|min\.js|svg|png|jpe?g|gif|webp|avif|ico|pdf|zip|gz|tgz|jar|class|pyc|wasm|woff2?|ttf|otf|mp[34]|webm|so|dll|exe)$/i;

/**
 * The rules of one `.gitignore`. `localise` makes a project path relative to that file's folder.
 */
interface IgnoreRules {
  matcher: Ignore;
  localise(path: string): string;
}

/** Returns a function that tests a path against globs. A folder's name matches everything in it. */
export function createGlobMatcher(globs: readonly string[]): (path: string) => boolean {
  const normalised = globs.map(normaliseGlob);
  return picomatch([...normalised, ...normalised.map((glob) => `${glob}/**`)], { dot: true });
}

function normaliseGlob(glob: string): string {
  return glob.replace(/^\.?\/+|\/+$/g, '').replace(/^\.?$/, '**');
}

function readIgnoreFile(file: string, localise: IgnoreRules['localise']): IgnoreRules[] {
  try {
    return [{ matcher: ignore({ ignorecase: false }).add(readFileSync(file, 'utf8')), localise }];
  } catch {
    // Git too treats an ignore file that it cannot open as empty.
    return [];
  }
}

/**
 * Reads the ignore rules that the enclosing repository applies to the project, lowest precedence
 * first.
 */
function readInheritedRules(root: string): IgnoreRules[] {
  const rules: IgnoreRules[] = [];
  for (let folder = root; ; folder = dirname(folder)) {
    const prefix = folder === root ? '' : `${relative(folder, root).split(sep).join('/')}/`;
    const localise = (path: string): string => prefix + path;
    if (prefix) rules.unshift(...readIgnoreFile(join(folder, '.gitignore'), localise));
    if (existsSync(join(folder, '.git'))) {
      rules.unshift(...readIgnoreFile(join(folder, '.git', 'info', 'exclude'), localise));
      // A project that its repository ignores as a whole is not part of that repository.
      return prefix && isIgnored('', rules) ? [] : rules;
    }
    if (dirname(folder) === folder) return [];
  }
}

/**
 * Each matcher also tests a file's parent folders, so all of them must be told when a folder is
 * included again.
 */
function unignoreFolder(folder: string, rules: readonly IgnoreRules[]): void {
  for (const { matcher, localise } of rules) {
    matcher.add(`!/${localise(folder).replace(/[\\*?[]/g, '\\$&')}`);
  }
}

function isIgnored(path: string, rules: readonly IgnoreRules[]): boolean {
  for (const { matcher, localise } of rules.toReversed()) {
    const { ignored, unignored } = matcher.test(localise(path));
    if (unignored && path.endsWith('/')) unignoreFolder(path, rules);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function readFolderEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be opened, such as a container's volume, holds none of the project's
    // code.
    return [];
  }
}

/**
 * Lists the files that may hold markers, sorted and relative to the project root. Symbolic links
 * are not followed. Returns undefined if there are more than `limit` files.
 */
export function listSourceFiles(config: ScanConfig, limit = Infinity): string[] | undefined {
  const { include, exclude } = config.trace;
  const isIncluded = include?.length ? createGlobMatcher(include) : () => true;
  const isExcluded = exclude?.length ? createGlobMatcher(exclude) : () => false;
  const bases = (include?.length ? include : ['**']).map(
    (g) => picomatch.scan(normaliseGlob(g)).base,
  );
  const outputs = [config.outDir, config.docsDir, SITE_DIR, DIAGRAMS_DIR, ASSETS_DIR];

  const shouldEnter = (path: string, name: string): boolean => {
    if (bases.some((base) => isInside(base, path))) return true;
    if (name.startsWith('.') || name === 'node_modules' || outputs.includes(path)) return false;
    return bases.some((base) => base === '' || isInside(path, base));
  };

  const files: string[] = [];
  const walk = (prefix: string, outer: readonly IgnoreRules[]): void => {
    const folder = join(config.root, prefix);
    const entries = readFolderEntries(folder);
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? [
          ...outer,
          ...readIgnoreFile(join(folder, '.gitignore'), (path) => path.slice(prefix.length)),
        ]
      : outer;
    for (const entry of entries) {
      if (files.length > limit) return;
      const path = prefix + entry.name;
      // The matcher rejects a name that consists only of dots.
      if (/^\.+$/.test(entry.name)) continue;
      if (entry.isDirectory()) {
        if (shouldEnter(path, entry.name) && !isExcluded(path) && !isIgnored(`${path}/`, rules)) {
          walk(`${path}/`, rules);
        }
      } else if (entry.isFile() && !NOT_CODE.test(entry.name) && isIncluded(path)) {
        if (!isExcluded(path) && !isIgnored(path, rules)) files.push(path);
      }
    }
  };
  walk('', readInheritedRules(config.root));
  return files.length > limit ? undefined : files.sort(compareCodes);
}
