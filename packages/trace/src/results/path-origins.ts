import { existsSync } from 'node:fs';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { groupBy, isInside } from '@starspec/compiler/base';
import {
  isPackageFolder,
  keepNamedByReport,
  keepNearReport,
  listParentFolders,
} from './report-folders.js';

/** A file that a path may mean, and the folder in which the runner then was. */
interface Reading {
  file: string;
  base: string;
}

function endsWithPath(path: string, tail: string): boolean {
  return path === tail || path.endsWith(`/${tail}`);
}

function keepHighest<T>(items: readonly T[], rank: (item: T) => number): T[] {
  const highest = Math.max(...items.map(rank));
  return items.filter((item) => rank(item) === highest);
}

/**
 * Finds the files that the paths in reports mean. A runner gives a path relative to its own folder,
 * which the report does not name, or an absolute path of another machine.
 */
export class PathOrigins {
  private readonly filesByName: Map<string, string[]>;

  constructor(
    private readonly root: string,
    files: readonly string[],
  ) {
    this.filesByName = groupBy(files, (file) => posix.basename(file));
  }

  /** Checks whether a scanned file ends with this path. */
  has(path: string): boolean {
    return this.listTailReadings(path).length > 0;
  }

  /** Resolves all paths of one report together, since a runner wrote them from one folder. */
  resolve(paths: ReadonlySet<string>, report: string): Map<string, readonly string[]> {
    const readings = [...paths].map((path) => [path, this.listReadings(path, report)] as const);
    const votes = groupBy(
      readings.flatMap(([, each]) => each),
      ({ base }) => base,
    );
    const countVotes = ({ base }: Reading): number => votes.get(base)?.length ?? 0;
    return new Map(readings.map(([path, each]) => [path, this.choose(each, report, countVotes)]));
  }

  private toProjectPath(absolute: string): string {
    return relative(this.root, absolute).split(sep).join('/') || '.';
  }

  private listTailReadings(path: string): Reading[] {
    return (this.filesByName.get(posix.basename(path)) ?? []).flatMap((file) => {
      const absolute = resolve(this.root, file).split(sep).join('/');
      if (!endsWithPath(absolute, path)) return [];
      return { file, base: this.toProjectPath(absolute.slice(0, -path.length)) };
    });
  }

  private listReadings(path: string, report: string): Reading[] {
    if (/^([a-z]:)?\//i.test(path)) {
      const own = isAbsolute(path) ? this.toProjectPath(path) : '..';
      const named = this.filesByName.get(posix.basename(path)) ?? [];
      if (!own.startsWith('..') || named.includes(own)) return [{ file: own, base: '' }];
      const stripParents = (file: string): string => file.replace(/^(\.\.\/)+/, '');
      const tails = named.filter((file) => endsWithPath(path, stripParents(file)));
      return keepHighest(tails, (file) => stripParents(file).length).map((file) => ({
        file,
        base: '',
      }));
    }
    const folders = listParentFolders(report);
    const scanned = this.listTailReadings(path.replace(/^(\.\.\/)+/, ''));
    // A file that was not scanned can still be the one that the report means.
    const unscanned = folders
      .map((base) => ({ file: posix.join(base, path), base }))
      .filter(({ file }) => !scanned.some((each) => each.file === file))
      .filter(({ file }) => existsSync(join(this.root, file)));
    // A report that lies in one package says nothing about a file of the same path in another.
    const home = folders.slice(0, -1).find((folder) => isPackageFolder(folder, this.root));
    return [...scanned, ...unscanned].filter(
      ({ file, base }) => !home || isInside(file, home) || folders.includes(base),
    );
  }

  private choose(
    all: readonly Reading[],
    report: string,
    countVotes: (reading: Reading) => number,
  ): readonly string[] {
    const listFiles = (readings: readonly Reading[]): string[] => readings.map(({ file }) => file);
    if (all.length < 2) return listFiles(all);
    const near = keepNearReport(listFiles(all), report);
    const tied = keepHighest(
      all.filter(({ file }) => near.includes(file)),
      countVotes,
    );
    const named = keepNamedByReport(listFiles(tied), report);
    // A runner is usually started in a folder above its report, unless another reading is as good:
    // one from the top of a package, or from a folder that the report is named after.
    const above = listParentFolders(report).flatMap((folder) =>
      tied.filter(({ base }) => base === folder),
    )[0];
    if (!above) return named;
    const isNamed = (file: string): boolean => named.length < tied.length && named.includes(file);
    const asGood = tied.filter(
      ({ file, base }) => isNamed(file) || isPackageFolder(base, this.root),
    );
    return [...new Set(listFiles([above, ...asGood]))];
  }
}
