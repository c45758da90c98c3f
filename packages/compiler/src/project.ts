import { posix } from 'node:path';
import { createRegistry } from './builtins.js';
import { JSON_NAME, loadConfig, type ConfigOptions } from './config/load.js';
import { sourceFolders } from './config/overlap.js';
import type { Config } from './core/config.js';
import type { Finding } from './core/diagnostic.js';
import { INSTRUCTION_TYPE } from './core/document.js';
import { compareCodes } from './core/order.js';
import { isInside } from './core/paths.js';
import type { FileResult } from './core/reader.js';
import type { Reference } from './core/reference.js';
import type { Registry } from './core/registry.js';
import type { Source } from './core/source.js';
import type { Spec } from './core/spec.js';
import { link } from './graph/link.js';
import { outputPlaces } from './output/places.js';
import { Guides } from './readers/guides.js';
import { readerOf, readFile, type Surroundings } from './readers/read-file.js';
import { diskSource } from './sources/disk.js';

/** A spec's files. It reads each once, and again only after `invalidate` has named it. */
export class Project {
  readonly registry: Registry;
  readonly guides: Guides;
  /** The files of a known format that the last load found to be no document. */
  skipped: string[] = [];
  /** The files that the last load read, as against those that it had from the one before. */
  reread: string[] = [];
  /** Where a file that has not changed need not be read anew. */
  cache: Surroundings['cache'];
  readonly results = new Map<string, FileResult>();

  /** `findings` are the config's own. */
  constructor(
    readonly config: Config,
    readonly source: Source,
    private readonly findings: readonly Finding[] = [],
    shippedGuides?: Source,
  ) {
    this.registry = createRegistry(config.plugins);
    this.guides = new Guides(config, source, shippedGuides);
  }

  /** Forgets these files or folders, and every file that read one of them. */
  invalidate(changed: readonly string[]): void {
    const touched = (path: string): boolean => changed.some((each) => isInside(path, each));
    for (const { path, dependencies } of this.results.values()) {
      if (touched(path) || dependencies.some(touched)) this.results.delete(path);
    }
  }

  /** With `guides: 'needed'`, the package's guides are left out unless the project touches them. */
  async load({ guides = 'all' }: { guides?: 'all' | 'needed' } = {}): Promise<Spec> {
    const { config, registry, source } = this;
    const own: FileResult[] = [];
    const shipped: FileResult[] = [];
    this.reread = [];
    for (const path of this.discover()) own.push(this.results.get(path) ?? (await this.read(path)));
    if (config.mode === 'full' && (guides === 'all' || this.touchesGuides(own))) {
      for (const [name, path] of this.guides.list()) {
        shipped.push(this.results.get(path) ?? (await this.read(path, name)));
      }
    }

    const results = [...own, ...shipped];
    const listed = new Set(results.map(({ path }) => path));
    for (const path of this.results.keys()) if (!listed.has(path)) this.results.delete(path);
    this.skipped = own
      .filter((each) => !each.document && !each.findings.length)
      .map(({ path }) => path);
    const documents = own.flatMap(({ document }) => document ?? []);
    const instructions = shipped.flatMap(({ document }) => document ?? []);
    const findings = [...this.findings, ...results.flatMap((result) => result.findings)];
    return link({ config, registry, source, documents, instructions }, findings);
  }

  private async read(path: string, instruction?: string): Promise<FileResult> {
    const result = await readFile(path, this, instruction);
    this.results.set(path, result);
    this.reread.push(path);
    return result;
  }

  private touchesGuides(own: readonly FileResult[]): boolean {
    const { instructionsDir, plugins, sidebar } = this.config;
    const namesGuide = ({ text }: Reference): boolean =>
      text.includes(INSTRUCTION_TYPE) || text.includes(instructionsDir);
    return (
      plugins.length > 0 ||
      Boolean(sidebar.transform ?? sidebar.starspec) ||
      this.source.kind(instructionsDir) !== undefined ||
      own.some(
        ({ document, dependencies }) =>
          dependencies.length > 0 || document?.references.some(namesGuide),
      )
    );
  }

  private discover(): string[] {
    const { config, registry, source } = this;
    const folders = [config.contentDir, ...config.artifactDirs];
    const elsewhere = [config.instructionsDir, ...outputPlaces(config)];
    const isSource = (path: string): boolean =>
      readerOf(path, registry) !== undefined &&
      posix.basename(path) !== JSON_NAME &&
      !elsewhere.some((place) => isInside(path, place));
    const paths = new Set(folders.flatMap((folder) => source.list(folder, config.ignore)));
    return [...paths].filter(isSource).sort(compareCodes);
  }
}

export async function openProject(options: ConfigOptions = {}): Promise<Project> {
  const { config, findings } = await loadConfig(options);
  return new Project(config, diskSource(config.root, sourceFolders(config)), findings);
}
