import { existsSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch';
import type { Config } from '@starspec/compiler/core/config.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import { isInside } from '@starspec/compiler/core/paths.js';
import { ASSETS_DIR, DIAGRAMS_DIR, SITE_DIR } from '@starspec/compiler/output/places.js';

export type ScanConfig = Pick<Config, 'root' | 'outDir' | 'docsDir' | 'trace'>;

/** Prose, which only mentions markers; data without comments; and what is not text. */
const NOT_CODE =
  /\.(md|mdx|mdoc|markdown|rst|adoc|txt|toon|json|jsonl|sarif|csv|tsv|lock|log|map|snap|patch|diff|min\.js|svg|png|jpe?g|gif|webp|avif|ico|pdf|zip|gz|tgz|jar|class|pyc|wasm|woff2?|ttf|otf|mp[34]|webm|so|dll|exe)$/i;

/** The rules of one `.gitignore`, and how a path from the project root looks from its folder. */
interface Rules {
  matcher: Ignore;
  localise(path: string): string;
}

/** Tests a path against globs. A folder's name stands for everything in it. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const tidy = globs.map(tidyGlob);
  return picomatch([...tidy, ...tidy.map((glob) => `${glob}/**`)], { dot: true });
}

function tidyGlob(glob: string): string {
  return glob.replace(/^\.?\/+|\/+$/g, '').replace(/^\.?$/, '**');
}

function rulesIn(file: string, localise: Rules['localise']): Rules[] {
  try {
    return [{ matcher: ignore({ ignorecase: false }).add(readFileSync(file, 'utf8')), localise }];
  } catch {
    // Git too treats an ignore file that it cannot open as empty.
    return [];
  }
}

/** The rules that the repository around the project lays on it, weakest first. */
function inheritedRules(root: string): Rules[] {
  const rules: Rules[] = [];
  for (let folder = root; ; folder = dirname(folder)) {
    const prefix = folder === root ? '' : `${relative(folder, root).split(sep).join('/')}/`;
    const localise = (path: string): string => prefix + path;
    if (prefix) rules.unshift(...rulesIn(join(folder, '.gitignore'), localise));
    if (existsSync(join(folder, '.git'))) {
      rules.unshift(...rulesIn(join(folder, '.git', 'info', 'exclude'), localise));
      // A project that its repository ignores as a whole is not part of that repository.
      return prefix && isIgnored('', rules) ? [] : rules;
    }
    if (dirname(folder) === folder) return [];
  }
}

/** Each matcher judges a file by its folders too, so all must learn that a folder is back in. */
function readmit(folder: string, rules: readonly Rules[]): void {
  for (const { matcher, localise } of rules) {
    matcher.add(`!/${localise(folder).replace(/[\\*?[]/g, '\\$&')}`);
  }
}

function isIgnored(path: string, rules: readonly Rules[]): boolean {
  for (const { matcher, localise } of rules.toReversed()) {
    const { ignored, unignored } = matcher.test(localise(path));
    if (unignored && path.endsWith('/')) readmit(path, rules);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that may not be opened, such as a container's volume, holds no code of the project.
    return [];
  }
}

/**
 * The files that may hold markers, sorted, from the project root. Symbolic links are not followed.
 * Undefined when the walk meets more than `limit` of them.
 */
export function sourceFiles(config: ScanConfig, limit = Infinity): string[] | undefined {
  const { include, exclude } = config.trace;
  const included = include?.length ? globMatcher(include) : () => true;
  const excluded = exclude?.length ? globMatcher(exclude) : () => false;
  const bases = (include?.length ? include : ['**']).map((g) => picomatch.scan(tidyGlob(g)).base);
  const outputs = [config.outDir, config.docsDir, SITE_DIR, DIAGRAMS_DIR, ASSETS_DIR];

  const enters = (path: string, name: string): boolean => {
    if (bases.some((base) => isInside(base, path))) return true;
    if (name.startsWith('.') || name === 'node_modules' || outputs.includes(path)) return false;
    return bases.some((base) => base === '' || isInside(path, base));
  };

  const files: string[] = [];
  const walk = (prefix: string, outer: readonly Rules[]): void => {
    const folder = join(config.root, prefix);
    const entries = entriesOf(folder);
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? [...outer, ...rulesIn(join(folder, '.gitignore'), (path) => path.slice(prefix.length))]
      : outer;
    for (const entry of entries) {
      if (files.length > limit) return;
      const path = prefix + entry.name;
      // The matcher refuses a name that is nothing but dots.
      if (/^\.+$/.test(entry.name)) continue;
      if (entry.isDirectory()) {
        if (enters(path, entry.name) && !excluded(path) && !isIgnored(`${path}/`, rules)) {
          walk(`${path}/`, rules);
        }
      } else if (entry.isFile() && !NOT_CODE.test(entry.name) && included(path)) {
        if (!excluded(path) && !isIgnored(path, rules)) files.push(path);
      }
    }
  };
  walk('', inheritedRules(config.root));
  return files.length > limit ? undefined : files.sort(compareCodes);
}
