import { existsSync } from 'node:fs';
import { isAbsolute, join, posix, resolve, sep } from 'node:path';
import { groupBy, isInside } from '@starspec/compiler/base';
import { toRootRelative } from '@starspec/compiler/config';
import { keepHighest } from '../common/keep-highest.js';
import {
  isPackageFolder,
  keepNamedByReport,
  keepNearReport,
  listParentFolders,
  stripParentSteps,
} from './report-folders.js';

/** A file that a path may mean, and the folder in which the runner then was. */
interface Reading {
  file: string;
  base: string;
}

const COMPILED = /^(.*\/|)(?:dist|build|out|lib)\/(.*)\.([cm]?)js$/;

function endsWithPath(path: string, tail: string): boolean {
  return path === tail || path.endsWith(`/${tail}`);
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
    const readings = [...paths].map(
      (path) => [path, this.listSourceReadings(path, report)] as const,
    );
    const votes = groupBy(
      readings.flatMap(([, each]) => each),
      ({ base }) => base,
    );
    const countVotes = ({ base }: Reading): number => votes.get(base)?.length ?? 0;
    return new Map(readings.map(([path, each]) => [path, this.choose(each, report, countVotes)]));
  }

  private isScanned(file: string): boolean {
    return this.filesByName.get(posix.basename(file))?.includes(file) ?? false;
  }

  private listTailReadings(path: string): Reading[] {
    return (this.filesByName.get(posix.basename(path)) ?? []).flatMap((file) => {
      const absolute = resolve(this.root, file).split(sep).join('/');
      if (!endsWithPath(absolute, path)) return [];
      return { file, base: toRootRelative(this.root, absolute.slice(0, -path.length)) };
    });
  }

  /** A runner that is given compiled JavaScript names that, and the markers are in its source. */
  private listSourceReadings(path: string, report: string): Reading[] {
    const readings = this.listReadings(path, report);
    const isScanned = readings.some(({ file }) => this.isScanned(file));
    const [, before = '', after, kind = ''] = COMPILED.exec(path) ?? [];
    if (isScanned || after === undefined) return readings;
    const sources = ['', 'src/'].flatMap((folder) =>
      ['ts', 'tsx'].map((extension) => `${before}${folder}${after}.${kind}${extension}`),
    );
    const found = sources.flatMap((source) => this.listReadings(source, report));
    const scanned = found.filter(
      ({ file, base }) =>
        this.isScanned(file) && (/^\.?$/.test(base) || isPackageFolder(base, this.root)),
    );
    return scanned.length > 0 ? scanned : readings;
  }

  private listReadings(path: string, report: string): Reading[] {
    if (/^([a-z]:)?\//i.test(path)) {
      const own = isAbsolute(path) ? toRootRelative(this.root, path) : '..';
      const named = this.filesByName.get(posix.basename(path)) ?? [];
      if (!own.startsWith('..') || named.includes(own)) return [{ file: own, base: '' }];
      const tails = named.filter((file) => endsWithPath(path, stripParentSteps(file)));
      return keepHighest(tails, (file) => stripParentSteps(file).length).map((file) => ({
        file,
        base: '',
      }));
    }
    const folders = listParentFolders(report);
    const scanned = this.listTailReadings(stripParentSteps(path));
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
