import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ConfigOptions } from '@starspec/compiler/config/load.js';
import { fromRoot } from '@starspec/compiler/config/resolve.js';
import type { Source } from '@starspec/compiler/core/source.js';
import type { Project } from '@starspec/compiler/project.js';
import { memorySource } from '@starspec/compiler/sources/memory.js';
import { watchProject, type Watch } from '@starspec/compiler/watch.js';
import { Snapshot, type OpenFile } from './snapshot.js';

/** Typing pauses for about this long between words. */
const QUIET_MS = 80;

export interface WorkspaceListener {
  checked(snapshot: Snapshot): void;
  failed(error: unknown): void;
}

/** The project on disk, with the editor's unsaved text laid over it. */
export class Workspace {
  private readonly root: string;
  private readonly open = new Map<string, OpenFile>();
  /** The texts that the running or the last load reads. Later edits wait for the next. */
  private loaded = new Map<string, OpenFile>();
  private overlay: Source | undefined;
  private readonly edited = new Set<string>();
  private project: Project | undefined;
  private watch: Watch | undefined;
  private started: Promise<void> = Promise.resolve();
  private latest: Promise<Snapshot | undefined> = Promise.resolve(undefined);
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly options: ConfigOptions,
    private readonly listener: WorkspaceListener,
  ) {
    this.root = resolve(options.root ?? '.');
  }

  /** Starts to follow the disk. After a config that did not load, it may be called again. */
  start(): void {
    const options = { ...this.options, onError: this.listener.failed };
    this.started = this.started
      .then(async () => {
        this.watch ??= await watchProject(
          { ...options, over: (disk) => this.over(disk) },
          async (project) => {
            this.project = project;
            await this.reload();
          },
        );
      })
      .catch(this.listener.failed);
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await this.started;
    await this.watch?.close();
  }

  /** Undefined for a buffer that is no file. */
  pathOf(uri: string): string | undefined {
    return uri.startsWith('file:') ? fromRoot(this.root, fileURLToPath(uri)) : undefined;
  }

  /** Without a text, the file is closed and the disk counts again. */
  edit(uri: string, text?: string): void {
    const path = this.pathOf(uri);
    if (path === undefined) return;
    if (text === undefined) this.open.delete(path);
    else this.open.set(path, { uri, text });
    this.edited.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.current(), QUIET_MS);
  }

  /** The spec with every edit so far. Undefined while the config does not load. */
  async current(): Promise<Snapshot | undefined> {
    await this.started;
    return this.edited.size > 0 ? this.reload() : this.latest;
  }

  /** Looks at the disk now. An edit to files must not rest on what they once held. */
  async catchUp(): Promise<void> {
    await this.started;
    await this.watch?.catchUp();
  }

  private over(disk: Source): Source {
    this.overlay = undefined;
    const source = (): Source => {
      const texts = [...this.loaded].map(([path, { text }]) => [path, text] as const);
      return memorySource(Object.fromEntries(texts), disk);
    };
    const files = (): Source => (this.overlay ??= source());
    return {
      list: (folder, ignore) => files().list(folder, ignore),
      read: (path) => files().read(path),
      kind: (path) => files().kind(path),
    };
  }

  /** Loads run one after another, so that none reads half of an edit. */
  private reload(): Promise<Snapshot | undefined> {
    const edited = [...this.edited];
    this.edited.clear();
    return (this.latest = this.latest.then(async (last) => {
      if (!this.project) return undefined;
      [this.loaded, this.overlay] = [new Map(this.open), undefined];
      this.project.invalidate([...edited, ...this.edited]);
      try {
        const snapshot = new Snapshot(await this.project.load(), this.loaded);
        this.listener.checked(snapshot);
        return snapshot;
      } catch (error) {
        this.listener.failed(error);
        return last;
      }
    }));
  }
}
