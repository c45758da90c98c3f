import { statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { JSON_NAME, loadConfig, MODULE_NAMES, type ConfigOptions } from './config/load.js';
import { sourceFolders } from './config/overlap.js';
import { fromRoot } from './config/resolve.js';
import type { Config } from './core/config.js';
import { isInside } from './core/paths.js';
import type { Source } from './core/source.js';
import { errorText } from './error-text.js';
import { outputPlaces, STATE_DIR } from './output/places.js';
import { Project } from './project.js';
import { diskSource } from './sources/disk.js';
import { listedIn } from './sources/listing.js';
import { Batches } from './watch/batches.js';
import { observe, type Listener } from './watch/observe.js';

export interface WatchOptions extends ConfigOptions {
  /** Hears of a broken config, and of what `onChange` throws. By default it prints to stderr. */
  onError?: (error: unknown) => void;
}

export interface Watch {
  close(): Promise<void>;
}

function changedSince(file: string, time: number): boolean {
  try {
    return statSync(file).ctimeMs > time;
  } catch {
    return false;
  }
}

class ProjectWatch implements Watch {
  private readonly root: string;
  private readonly batches: Batches;
  private readonly listener: Listener;
  /** Where a config is or could be, and the modules that one imports. */
  private readonly configPaths = new Set([...MODULE_NAMES, JSON_NAME, `content/${JSON_NAME}`]);
  /** What was read or looked for outside the source folders: images, linked files, `.bib` files. */
  private readonly consulted = new Set<string>();
  private watchedFiles = new Set<string>();
  private folders: FSWatcher | undefined;
  private files: FSWatcher | undefined;
  private project: Project | undefined;

  constructor(
    private readonly options: WatchOptions,
    private readonly onChange: (project: Project) => Promise<void>,
  ) {
    const { onError = (error): void => void process.stderr.write(errorText(error)) } = options;
    this.root = resolve(options.root ?? '.');
    this.batches = new Batches((paths) => this.update(paths), onError);
    this.listener = { changed: (path) => this.batches.add(path), failed: onError };
  }

  start(): Promise<void> {
    return this.batches.after(() => this.update([]));
  }

  async close(): Promise<void> {
    await this.batches.close();
    await Promise.all([this.folders?.close(), this.files?.close()]);
  }

  private async update(paths: string[]): Promise<void> {
    const started = Date.now() + 1;
    try {
      this.project?.invalidate([...new Set(paths.flatMap((p) => [p, p.normalize('NFC')]))]);
      // While the config is broken, the last one that loaded stays in force.
      if (!this.project || paths.some((path) => this.configPaths.has(path))) {
        this.project = await this.open();
      }
      await this.onChange(this.project);
    } finally {
      if (this.project) await this.followFiles(started);
    }
  }

  private async open(): Promise<Project> {
    const imported = new Set<string>();
    const { config, findings, files } = await loadConfig(this.options, imported).finally(() => {
      for (const file of imported) this.configPaths.add(fromRoot(this.root, file));
    });
    for (const path of [...files, posix.join(config.contentDir, JSON_NAME)]) {
      this.configPaths.add(path);
    }
    const folders = sourceFolders(config);
    const tests = folders.map((folder) => listedIn(folder, config.ignore));
    const covers = (path: string): boolean => tests.some((listed) => listed(path));
    const earlier = this.folders;
    this.folders = await observe(this.root, { paths: folders, covers }, this.listener);
    await earlier?.close();
    return new Project(config, this.recordingSource(config, covers), findings);
  }

  private recordingSource(config: Config, covered: (path: string) => boolean): Source {
    const disk = diskSource(config.root, sourceFolders(config));
    const outputs = [...outputPlaces(config), STATE_DIR];
    const note = (path: string): string => {
      if (!covered(path) && !outputs.some((place) => isInside(path, place))) {
        this.consulted.add(path);
      }
      return path;
    };
    return {
      list: disk.list,
      read: (path) => disk.read(note(path)),
      kind: (path) => disk.kind(note(path)),
    };
  }

  /** Takes on the files that the last run came across, and catches up with their edits. */
  private async followFiles(started: number): Promise<void> {
    const paths = [...this.configPaths, ...this.consulted].filter(
      (path) => !path.split('/').includes('node_modules'),
    );
    const added = paths.filter((path) => !this.watchedFiles.has(path));
    if (added.length === 0) return;
    const earlier = this.files;
    this.watchedFiles = new Set(paths);
    this.files = await observe(this.root, { paths }, this.listener);
    await earlier?.close();
    for (const path of added) {
      if (path !== '.' && changedSince(resolve(this.root, path), started)) this.batches.add(path);
    }
  }
}

/**
 * Calls `onChange` now, and again after each batch of edits, never twice at once. A fault in the
 * first round rejects. Later ones go to `onError`, and watching goes on.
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
