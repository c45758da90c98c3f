import { randomUUID } from 'node:crypto';
import type { Config } from '../../core/config.js';
import { isObject } from '../../core/json.js';
import { compareCodes } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { readOutput, replaceFiles } from '../../output/disk.js';
import { runWithOutputLock } from '../../output/lock.js';
import { STATE_DIR } from '../../output/locations.js';
import { DocumentCache } from './document-cache.js';
import { Reuse, type Made } from './reuse.js';
import { settingOf } from './setting.js';

const CACHE_FILE = `${STATE_DIR}/cache.json`;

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
  private readonly setting: string;
  /** Undefined with plugins, since what their code does is not known from one process to the next. */
  readonly documents: DocumentCache | undefined;

  constructor(private readonly config: Config) {
    const isPlain = config.plugins.length === 0;
    this.setting = isPlain ? settingOf(config) : randomUUID();
    this.documents = isPlain ? new DocumentCache(config.root, this.setting) : undefined;
  }

  /** Whether this process has compiled the project before. */
  get isWarm(): boolean {
    return this.earlier !== undefined;
  }

  open({ traces }: Spec): Reuse {
    const setting = `${this.setting} ${traces !== undefined}`;
    return new Reuse(setting, this.earlier ?? this.read(this.config.root));
  }

  async save({ made }: Reuse): Promise<void> {
    const { root } = this.config;
    this.earlier = made;
    if (!this.documents) return;
    // A watch makes its outputs in another order than a single compile does.
    const entries = [...made].sort(([a], [b]) => compareCodes(a, b));
    const content = JSON.stringify(Object.fromEntries(entries));
    if (readOutput(root, CACHE_FILE)?.toString() === content) return;
    await runWithOutputLock(root, () => replaceFiles(root, [{ path: CACHE_FILE, content }]));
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
