import { join, posix } from 'node:path';
import type { Config } from '../core/config.js';
import { compareCodes } from '../core/order.js';
import { projectPath } from '../core/paths.js';
import type { Source } from '../core/source.js';
import { packageRoot } from '../package-root.js';
import { diskSource } from '../sources/disk.js';
import { missingFile } from '../sources/errors.js';

/** The project's `instructionsDir`, laid over the guides in the package. */
export class Guides {
  constructor(
    private readonly config: Config,
    private readonly source: Source,
    private readonly shipped = diskSource(join(packageRoot(), 'instructions')),
  ) {}

  /** The path of each guide by its name: `tag/step` is `instructions/tag/step.tag.mdoc`. */
  list(): Map<string, string> {
    const { instructionsDir, ignore } = this.config;
    const shipped = this.shipped.list('.').map((file) => posix.join(instructionsDir, file));
    const paths = [...shipped, ...this.source.list(instructionsDir, ignore)];
    const named = paths
      .filter((path) => /\.mdoc$/i.test(path))
      .map((path) => [this.inside(path).replace(/(\.tag)?\.mdoc$/i, ''), path] as const);
    return new Map([...new Map(named)].sort(([a], [b]) => compareCodes(a, b)));
  }

  /** Where the guide of this name could be. Nowhere, for a name that leaves the folder. */
  pathsOf(name: string): string[] {
    const stem = projectPath(name.replace(/\.mdoc$/i, ''));
    if (stem === undefined) return [];
    const stems = new Set([stem, stem.replace(/^(starspec|instructions)\//, '')]);
    return [...stems]
      .flatMap((each) => [`${each}.mdoc`, `${each}.tag.mdoc`])
      .map((file) => posix.join(this.config.instructionsDir, file));
  }

  read(path: string): Uint8Array {
    if (this.source.kind(path)) return this.source.read(path);
    if (!this.shipped.kind(this.inside(path))) throw missingFile();
    return this.shipped.read(this.inside(path));
  }

  private inside(path: string): string {
    return path.slice(this.config.instructionsDir.length + 1);
  }
}
