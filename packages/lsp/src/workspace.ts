import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createMemorySource, toRootRelative, type ConfigOptions } from '@starspec/compiler/config';
import type { Source } from '@starspec/compiler/core';
import type { Project } from '@starspec/compiler/project';
import { watchProject, type Watch } from '@starspec/compiler/watch';
import { Snapshot, type OpenFile } from './snapshot.js';

/** Typists pause for about this long between words. */
const DEBOUNCE_MS = 80;

export interface WorkspaceListener {
  checked(snapshot: Snapshot): void;
  failed(error: unknown): void;
}

/** The project on disk, with the editor's unsaved text laid over it. */
export class Workspace {
  private readonly root: string;
  private readonly open = new Map<string, OpenFile>();
  /**
   * The open files as the current or most recent load saw them. Later edits wait for the next load.
   */
  private loaded = new Map<string, OpenFile>();
  private overlay: Source | undefined;
  private readonly edited = new Set<string>();
  project: Project | undefined;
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

  /** Starts watching the disk. If the config failed to load, this can be called again to retry. */
  start(): void {
    const options = { ...this.options, onError: this.listener.failed };
    this.started = this.started
      .then(async () => {
        this.watch ??= await watchProject(
          { ...options, over: (disk) => this.createOverlay(disk) },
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

  /** Returns undefined for an editor buffer that is not a file. */
  uriToPath(uri: string): string | undefined {
    return uri.startsWith('file:') ? toRootRelative(this.root, fileURLToPath(uri)) : undefined;
  }

  /**
   * Records an open file's text. Omitting `content` closes the file, so that it is read from disk
   * again.
   */
  edit(uri: string, content?: Omit<OpenFile, 'uri'>): void {
    const path = this.uriToPath(uri);
    if (path === undefined) return;
    if (content === undefined) this.open.delete(path);
    else this.open.set(path, { uri, ...content });
    this.edited.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.getSnapshot(), DEBOUNCE_MS);
  }

  /**
   * Returns a snapshot that includes every edit so far, or undefined while the config fails to
   * load.
   */
  async getSnapshot(): Promise<Snapshot | undefined> {
    await this.started;
    return this.edited.size > 0 ? this.reload() : this.latest;
  }

  /** Whether the editor has opened, changed or closed a file since the snapshot was taken. */
  hasChangedSince(snapshot: Snapshot, path: string): boolean {
    return this.open.get(path) !== snapshot.open.get(path);
  }

  /**
   * Checks the disk for changes immediately, so that edits to files are not based on outdated
   * content.
   */
  async syncWithDisk(): Promise<void> {
    await this.started;
    await this.watch?.catchUp();
  }

  private createOverlay(disk: Source): Source {
    this.overlay = undefined;
    const buildSource = (): Source => {
      const texts = [...this.loaded].map(([path, { text }]) => [path, text] as const);
      return createMemorySource(Object.fromEntries(texts), disk);
    };
    const getOverlay = (): Source => (this.overlay ??= buildSource());
    return {
      list: (folder, ignore) => getOverlay().list(folder, ignore),
      read: (path) => getOverlay().read(path),
      kind: (path) => getOverlay().kind(path),
    };
  }

  /** Loads run one after another, so that no load sees a partly applied edit. */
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
