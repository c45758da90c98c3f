import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isObject } from '../../core/json.js';
import { compareCodes } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { findD2 } from '../../diagrams/engines/d2-package.js';
import { readOutput, replaceFiles } from '../../output/disk.js';
import { exclusively } from '../../output/lock.js';
import { hashOf } from '../../output/manifest.js';
import { STATE_DIR } from '../../output/places.js';
import { packageRoot, packageVersion } from '../../package-root.js';
import { Reuse, type Made } from './reuse.js';

const CACHE_FILE = `${STATE_DIR}/cache.json`;

/** The files of a build are named by their content, which tells two builds of one version apart. */
function buildOfPackage(): string[] {
  const lib = join(packageRoot(), 'lib');
  return [packageVersion(), ...(existsSync(lib) ? readdirSync(lib).sort() : [])];
}

function isMade(entry: [string, unknown]): entry is [string, Made] {
  const isTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((each) => typeof each === 'string');
  const [stamp, reads, files]: unknown[] = Array.isArray(entry[1]) ? entry[1] : [];
  return (
    typeof stamp === 'string' && isTexts(reads) && Array.isArray(files) && files.every(isTexts)
  );
}

/** Keeps what each compile of a project made for the next: in memory, and on disk. */
export class ReuseStore {
  private earlier: ReadonlyMap<string, Made> | undefined;
  private readonly build = buildOfPackage();
  private readonly token = randomUUID();

  /** Whether this process has compiled the project before. */
  get isWarm(): boolean {
    return this.earlier !== undefined;
  }

  open({ config, traces }: Spec): Reuse {
    const { root, plugins, sidebar, ...rest } = config;
    const setting = [
      this.build,
      rest,
      traces !== undefined,
      findD2(root) !== undefined,
      sidebar.entries?.map(([id]) => id),
    ];
    // What a plugin's code does is not known from one process to the next.
    const token = plugins.length > 0 ? this.token : '';
    return new Reuse(hashOf(token + JSON.stringify(setting)), this.earlier ?? this.read(root));
  }

  async save({ made }: Reuse, { config: { root, plugins } }: Spec): Promise<void> {
    this.earlier = made;
    if (plugins.length > 0) return;
    // A watch makes its outputs in another order than a single compile does.
    const entries = [...made].sort(([a], [b]) => compareCodes(a, b));
    const content = JSON.stringify(Object.fromEntries(entries));
    if (readOutput(root, CACHE_FILE)?.toString() === content) return;
    await exclusively(root, () => replaceFiles(root, [{ path: CACHE_FILE, content }]));
  }

  /** A stamp covers the rest of its entry, so a damaged or outdated one is never matched. */
  private read(root: string): Map<string, Made> {
    try {
      const bytes = readOutput(root, CACHE_FILE);
      const data: unknown = Buffer.isBuffer(bytes) ? JSON.parse(bytes.toString()) : undefined;
      return new Map(isObject(data) ? Object.entries<unknown>(data).filter(isMade) : []);
    } catch {
      return new Map();
    }
  }
}
