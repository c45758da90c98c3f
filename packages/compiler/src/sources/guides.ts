import { join, posix } from 'node:path';
import type { Config } from '../core/config.js';
import { compareCodes } from '../core/order.js';
import { findPackageRoot } from '../core/package-root.js';
import { joinProjectPath } from '../core/paths.js';
import type { Source } from '../core/source.js';
import { createDiskSource } from './disk.js';
import { createMissingFileError } from './errors.js';

/** A guide can include a page of the package's manual, so that the two share one text. */
const MANUAL_PAGE = /^docs\/[\w-]+\.md$/;

/**
 * Gives access to the guides. A guide in the project's `instructionsDir` overrides the one of the
 * same name that ships with the package.
 */
export class Guides {
  constructor(
    private readonly config: Config,
    private readonly source: Source,
    private readonly shipped = createDiskSource(join(findPackageRoot(), 'instructions')),
    private readonly manual = createDiskSource(findPackageRoot()),
  ) {}

  /** Returns the path of each guide by its name: `tag/step` is `instructions/tag/step.tag.mdoc`. */
  list(): Map<string, string> {
    const { instructionsDir, ignore } = this.config;
    const shipped = this.shipped.list('.').map((file) => posix.join(instructionsDir, file));
    const paths = [...shipped, ...this.source.list(instructionsDir, ignore)];
    const named = paths
      .filter((path) => /\.mdoc$/i.test(path))
      .map((path) => [this.toRelativePath(path).replace(/(\.tag)?\.mdoc$/i, ''), path] as const);
    return new Map([...new Map(named)].sort(([a], [b]) => compareCodes(a, b)));
  }

  /**
   * Returns the paths at which a guide of this name could be. A name that points outside the folder
   * has none.
   */
  getCandidatePaths(name: string): string[] {
    if (MANUAL_PAGE.test(name)) return [posix.join(this.config.instructionsDir, name)];
    const stem = joinProjectPath(name.replace(/\.mdoc$/i, ''));
    if (stem === undefined) return [];
    const stems = new Set([stem, stem.replace(/^(starspec|instructions)\//, '')]);
    return [...stems]
      .flatMap((each) => [`${each}.mdoc`, `${each}.tag.mdoc`])
      .map((file) => posix.join(this.config.instructionsDir, file));
  }

  read(path: string): Uint8Array {
    if (this.source.kind(path)) return this.source.read(path);
    const name = this.toRelativePath(path);
    const source = MANUAL_PAGE.test(name) ? this.manual : this.shipped;
    if (!source.kind(name)) throw createMissingFileError();
    return source.read(name);
  }

  private toRelativePath(path: string): string {
    return path.slice(this.config.instructionsDir.length + 1);
  }
}

/** Lists the package's guides and the pages of the manual that they include, by their paths. */
export function readShippedGuides(): Map<string, Uint8Array> {
  const root = findPackageRoot();
  const [guides, manual] = [createDiskSource(join(root, 'instructions')), createDiskSource(root)];
  const files = new Map(guides.list('.').map((path) => [path, guides.read(path)]));
  for (const bytes of [...files.values()]) {
    for (const [, page = ''] of Buffer.from(bytes)
      .toString()
      .matchAll(/^\{% include source="(.*?)"/gm)) {
      if (MANUAL_PAGE.test(page)) files.set(page, manual.read(page));
    }
  }
  return files;
}
