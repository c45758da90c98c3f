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
import { globScope, observe, type Listener, type Scope } from './watch/observe.js';
import { patient } from './watch/patient.js';
import { Readings } from './watch/readings.js';

export interface WatchOptions extends ConfigOptions {
  /** Hears of a broken config, and of what `onChange` throws. By default it prints to stderr. */
  onError?: (error: unknown) => void;
  /** Paths, folders or globs that `onChange` reads by itself, such as test reports. */
  inputs?: (config: Config) => string[];
  /** Lays other files over those on disk, such as an editor's unsaved text. */
  over?: (disk: Source) => Source;
}

export interface Watch {
  /** Resolves once `onChange` has seen all that was saved before the call. It waits for no event. */
  catchUp(): Promise<void>;
  close(): Promise<void>;
}

class ProjectWatch implements Watch {
  private readonly root: string;
  private readonly batches: Batches;
  private readonly listener: Listener;
  private readonly readings: Readings;
  /** Where a config is or could be, and the modules that one imports. */
  private readonly configPaths = new Set([...MODULE_NAMES, JSON_NAME, `content/${JSON_NAME}`]);
  private readonly watchers = new Map<'sources' | 'files' | 'inputs', FSWatcher>();
  /** What was read or looked for outside the source folders: images, linked files, configs. */
  private watchedFiles = new Set<string>();
  private inSources: (path: string) => boolean = () => false;
  private project: Project | undefined;
  /** Each round then tries it again, so that its fault is not forgotten. */
  private configBroken = false;

  constructor(
    private readonly options: WatchOptions,
    private readonly onChange: (project: Project) => Promise<void>,
  ) {
    const { onError = (error): void => void process.stderr.write(errorText(error)) } = options;
    this.root = resolve(options.root ?? '.');
    this.readings = new Readings(this.root);
    this.batches = new Batches({
      handle: (paths) => this.update(paths),
      scan: () => this.readings.changes(),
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
    const paths = [...new Set(changed.flatMap((path) => [path, path.normalize('NFC')]))];
    this.readings.forget(paths);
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
      if (this.project) await this.followFiles();
    }
  }

  private async open(): Promise<Project> {
    const imported = new Set<string>();
    this.followConfig([...this.configPaths]);
    const { config, findings, files } = await loadConfig(this.options, imported).finally(() =>
      this.followConfig([...imported].map((file) => fromRoot(this.root, file))),
    );
    this.followConfig([...files, posix.join(config.contentDir, JSON_NAME)]);

    const folders = sourceFolders(config);
    const tests = folders.map((folder) => listedIn(folder, config.ignore));
    const covers = (path: string): boolean => tests.some((listed) => listed(path));
    this.inSources = covers;
    await this.follow('sources', { paths: folders, covers });
    const { inputs } = this.options;
    if (inputs) await this.follow('inputs', globScope(this.root, inputs(config)));

    const outputs = [...outputPlaces(config), STATE_DIR];
    const isOutput = (path: string): boolean => outputs.some((place) => isInside(path, place));
    const source = this.readings.record(patient(diskSource(config.root, folders)), isOutput);
    return new Project(config, this.options.over?.(source) ?? source, findings);
  }

  private followConfig(paths: readonly string[]): void {
    for (const path of paths) this.configPaths.add(this.readings.note(path));
  }

  /** Takes on the files outside the source folders that the last round came across. */
  private async followFiles(): Promise<void> {
    const paths = this.readings
      .paths()
      .filter((path) => !this.inSources(path) && !path.split('/').includes('node_modules'));
    if (paths.every((path) => this.watchedFiles.has(path))) return;
    this.watchedFiles = new Set(paths);
    await this.follow('files', { paths });
  }

  /** The earlier watcher ends only once the new one is ready, so that no edit falls between. */
  private async follow(name: 'sources' | 'files' | 'inputs', scope: Scope): Promise<void> {
    const earlier = this.watchers.get(name);
    this.watchers.set(name, await observe(this.root, scope, this.listener));
    await earlier?.close();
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
