import { posix, resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { loadConfig, type ConfigOptions } from '../config/load.js';
import { getSourceFolders } from '../config/overlap.js';
import { toRootRelative } from '../config/resolve.js';
import { JSON_NAME, MODULE_NAMES, type Config } from '../core/config.js';
import { formatErrorText } from '../core/error-text.js';
import { isInside } from '../core/paths.js';
import type { Source } from '../core/source.js';
import { getOutputLocations, SITE_DIR, STATE_DIR } from '../output/locations.js';
import { createCachedProject, Project } from '../project.js';
import { createDiskSource } from '../sources/disk.js';
import { createListingFilter } from '../sources/listing.js';
import { ChangeBatcher } from './change-batcher.js';
import { DiskChangeTracker } from './disk-change-tracker.js';
import { retryEmptyReads } from './retry-empty-reads.js';
import {
  createGlobScope,
  startWatcher,
  type WatchListener,
  type WatchScope,
} from './start-watcher.js';

export interface WatchOptions extends ConfigOptions {
  /**
   * Receives config errors and whatever `onChange` throws. By default they are printed to stderr.
   */
  onError?: (error: unknown) => void;
  /** Called as each update begins, before the config is loaded again. */
  onStart?: () => void;
  /** Paths, folders or globs that `onChange` reads by itself, such as test reports. */
  inputs?: (config: Config) => string[];
  /** Wraps the disk source to overlay other files, such as an editor's unsaved text. */
  over?: (disk: Source) => Source;
}

export interface Watch {
  /**
   * Resolves once `onChange` has seen everything saved before the call. It scans the disk instead
   * of waiting for events.
   */
  catchUp(): Promise<void>;
  close(): Promise<void>;
}

class ProjectWatch implements Watch {
  private readonly root: string;
  private readonly batches: ChangeBatcher;
  private readonly listener: WatchListener;
  private readonly tracker: DiskChangeTracker;
  /** Where a config is or could be, and the modules that one imports. */
  private readonly configPaths = new Set([...MODULE_NAMES, JSON_NAME, `content/${JSON_NAME}`]);
  private readonly watchers = new Map<'sources' | 'files' | 'inputs', FSWatcher>();
  /**
   * The files outside the source folders that were read or looked for, such as images, linked files
   * and configs.
   */
  private watchedFiles = new Set<string>();
  private isInSources: (path: string) => boolean = () => false;
  private project: Project | undefined;
  /** While this is set, every update reloads the config, so that its error keeps being reported. */
  private configBroken = false;

  constructor(
    private readonly options: WatchOptions,
    private readonly onChange: (project: Project) => Promise<void>,
  ) {
    const { onError = (error): void => void process.stderr.write(formatErrorText(error)) } =
      options;
    this.root = resolve(options.root ?? '.');
    this.tracker = new DiskChangeTracker(this.root);
    this.batches = new ChangeBatcher({
      handle: (paths) => this.update(paths),
      scan: () => this.tracker.changes(),
      failed: onError,
    });
    this.listener = { changed: (path) => this.batches.add(path), failed: onError };
  }

  start(): Promise<void> {
    return this.batches.start();
  }

  catchUp(): Promise<void> {
    return this.batches.catchUp();
  }

  async close(): Promise<void> {
    await this.batches.close();
    await Promise.all([...this.watchers.values()].map((watcher) => watcher.close()));
  }

  private async update(changed: string[]): Promise<void> {
    this.options.onStart?.();
    const paths = [...new Set(changed.flatMap((path) => [path, path.normalize('NFC')]))];
    this.tracker.forget(paths);
    this.project?.invalidate(paths);
    const isConfig = (path: string): boolean => this.configPaths.has(path);
    try {
      if (!this.project || this.configBroken || paths.some(isConfig)) {
        this.configBroken = true;
        this.project = await this.open().catch(async (error: unknown) => {
          // While the config is broken, the last one that loaded stays in force.
          if (this.project && !paths.every(isConfig)) await this.onChange(this.project);
          throw error;
        });
        this.configBroken = false;
      }
      await this.onChange(this.project);
    } finally {
      if (this.project) await this.watchExternalFiles();
    }
  }

  private async open(): Promise<Project> {
    const imported = new Set<string>();
    this.trackConfigPaths([...this.configPaths]);
    const { config, findings, files } = await loadConfig(this.options, imported).finally(() =>
      this.trackConfigPaths([...imported].map((file) => toRootRelative(this.root, file))),
    );
    this.trackConfigPaths([...files, posix.join(config.contentDir, JSON_NAME)]);

    const outputs = [...getOutputLocations(config), SITE_DIR, STATE_DIR];
    const isOutput = (path: string): boolean => outputs.some((place) => isInside(path, place));
    const folders = getSourceFolders(config);
    const tests = folders.map((folder) => createListingFilter(folder, config.ignore));
    // A reader's folder may contain outputs, and writing them must not start another update.
    const covers = (path: string): boolean =>
      !isOutput(path) && tests.some((listed) => listed(path));
    this.isInSources = covers;
    await this.replaceWatcher('sources', { paths: folders, covers });
    const { inputs } = this.options;
    if (inputs) await this.replaceWatcher('inputs', createGlobScope(this.root, inputs(config)));

    const source = this.tracker.record(
      retryEmptyReads(createDiskSource(config.root, folders)),
      isOutput,
    );
    return createCachedProject(config, this.options.over?.(source) ?? source, findings);
  }

  private trackConfigPaths(paths: readonly string[]): void {
    for (const path of paths) this.configPaths.add(this.tracker.note(path));
  }

  /**
   * Starts watching the files outside the source folders that the last update read or looked for.
   */
  private async watchExternalFiles(): Promise<void> {
    const paths = this.tracker
      .paths()
      .filter((path) => !this.isInSources(path) && !path.split('/').includes('node_modules'));
    if (paths.every((path) => this.watchedFiles.has(path))) return;
    this.watchedFiles = new Set(paths);
    await this.replaceWatcher('files', { paths });
  }

  /** The old watcher is closed only once the new one is ready, so that no edit is missed. */
  private async replaceWatcher(
    name: 'sources' | 'files' | 'inputs',
    scope: WatchScope,
  ): Promise<void> {
    const earlier = this.watchers.get(name);
    this.watchers.set(name, await startWatcher(this.root, scope, this.listener));
    await earlier?.close();
  }
}

/**
 * Calls `onChange` now and after each batch of edits, never concurrently. An error in the first
 * call rejects the promise. Later errors go to `onError`, and watching continues.
 */
export async function watchProject(
  options: WatchOptions,
  onChange: (project: Project) => Promise<void>,
): Promise<Watch> {
  const watch = new ProjectWatch(options, onChange);
  try {
    await watch.start();
  } catch (error) {
    await watch.close();
    throw error;
  }
  return watch;
}
