import { posix, sep } from 'node:path';
import picomatch from 'picomatch';
import { groupBy } from '@starspec/compiler/base';

type PathTest = (path: string) => boolean;

/** A path or a glob, as the number of `../` that it starts with and what follows them. */
interface SplitPath {
  levels: number;
  rest: string;
}

function splitLevels(path: string): SplitPath {
  let levels = 0;
  while (path.startsWith('../', levels * 3)) levels++;
  return { levels, rest: path.slice(levels * 3) };
}

/** Groups globs by how many folders above the root they start, and makes them relative to that. */
export function groupGlobsByLevel(globs: readonly string[]): [levels: number, globs: string[]][] {
  const split = globs.map((glob) => splitLevels(posix.normalize(`./${glob}/`)));
  return [...groupBy(split, ({ levels }) => levels)].map(([levels, group]) => [
    levels,
    group.map(({ rest }) => rest.replace(/\/$/, '').replace(/^\.?$/, '**')),
  ]);
}

/** Matches paths that start in the same folder as the globs. A folder matches everything in it. */
export function createLocalMatcher(globs: readonly string[]): PathTest {
  return picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
}

/**
 * Matches paths from the root against globs, either of which may start with `../`. A glob that
 * starts in a folder above a path needs the names of the folders between, which `root` supplies.
 * Without it, only wildcards match those names.
 */
export function createRootedMatcher(globs: readonly string[], root = ''): PathTest {
  const names = root.split(sep).reverse();
  const groups = groupGlobsByLevel(globs).map(([top, group]) => {
    const matches = createLocalMatcher(group);
    return ({ levels, rest }: SplitPath): boolean => {
      let path = rest;
      for (let level = levels; level < top; level++) path = `${names[level] || '_'}/${path}`;
      return levels <= top && matches(path);
    };
  });
  return (path) => {
    const split = splitLevels(path);
    return groups.some((matches) => matches(split));
  };
}

/**
 * Like `createRootedMatcher`, for globs that pick among the files that were found. One that starts
 * with `**` means "at any depth", so it applies outside the root as well.
 */
export function createGlobMatcher(globs: readonly string[], root?: string): PathTest {
  const matches = createRootedMatcher(globs, root);
  const matchesAnywhere = createRootedMatcher(globs.filter((glob) => glob.startsWith('**')));
  return (path) =>
    matches(path) || (path.startsWith('../') && matchesAnywhere(splitLevels(path).rest));
}
