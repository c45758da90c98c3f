// Works out which files a reader's `pattern` and `extensions` name.
import { posix } from 'node:path';
import { loadPicomatch } from '../core/libraries.js';
import type { Reader } from '../core/reader.js';

function getGlobs({ pattern = [] }: Reader): { included: string[]; excluded: string[] } {
  const globs = [pattern].flat().map((glob) => glob.normalize('NFC'));
  return {
    included: globs.filter((glob) => !glob.startsWith('!')),
    excluded: globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
  };
}

/** Expands `{a,b}/c` to `a/c` and `b/c`, so that each folder is found. */
function expandBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices === undefined) return [glob];
  return choices.split(',').flatMap((choice) => expandBraces(`${before}${choice}${after}`));
}

function stripRoot(glob: string): string {
  return glob.replace(/^\.?\//, '');
}

function createGlobMatcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const matchers = globs.flatMap(expandBraces).map((glob) => {
    const matches = loadPicomatch()(stripRoot(glob), { dot: true, nocase: true });
    return (path: string): boolean => matches(glob.includes('/') ? path : posix.basename(path));
  });
  return (path) => matchers.some((matches) => matches(path.normalize('NFC')));
}

export function createFileMatcher(reader: Reader): (path: string) => boolean {
  const { included, excluded } = getGlobs(reader);
  const [isIncluded, isExcluded] = [createGlobMatcher(included), createGlobMatcher(excluded)];
  const extensions = new Set(reader.extensions?.map((each) => each.toLowerCase()));
  return (path) =>
    (extensions.has(posix.extname(path).toLowerCase()) || isIncluded(path)) && !isExcluded(path);
}

/** Returns the folders that a reader's pattern excludes whole, as globs for `ignore`. */
export function getExcludedFolders(reader: Reader): string[] {
  return getGlobs(reader)
    .excluded.flatMap(expandBraces)
    .filter((glob) => glob.endsWith('/**'))
    .map((glob) => `/${stripRoot(glob).slice(0, -'/**'.length)}`);
}

/** Returns the fixed start of each pattern: a folder, or a file if it has no wildcard. */
export function getPatternRoots(reader: Reader): string[] {
  return getGlobs(reader)
    .included.flatMap(expandBraces)
    .filter((glob) => glob.includes('/'))
    .flatMap((glob) => {
      const { base } = loadPicomatch().scan(stripRoot(glob), { unescape: true });
      return base.replace(/\/$/, '') || (glob === stripRoot(glob) ? [] : '.');
    });
}
