import { createRegistry } from './builtins.js';
import { loadConfig, type ConfigOptions } from './config/load.js';
import { getSourceFolders } from './config/overlap.js';
import type { Config } from './core/config.js';
import type { Finding } from './core/diagnostic.js';
import { INSTRUCTION_TYPE } from './core/document.js';
import { isInside } from './core/paths.js';
import type { FileResult, Reader } from './core/reader.js';
import type { Reference } from './core/reference.js';
import type { Registry } from './core/registry.js';
import type { Source } from './core/source.js';
import type { Spec } from './core/spec.js';
import { linkSpec } from './graph/link.js';
import { getOutputLocations, SITE_DIR } from './output/locations.js';
import { discoverFiles } from './readers/discover.js';
import { readFile, type ReadEnvironment } from './readers/read-file.js';
import { createDiskSource } from './sources/disk.js';
import { Guides } from './sources/guides.js';

/**
 * Loads a spec's files. Each file is read once, and again only after it is passed to `invalidate`.
 */
export class Project {
  readonly registry: Registry;
  readonly guides: Guides;
  /** The files of a known format that the last load found not to be documents. */
  skipped: string[] = [];
  /** The files that the last load read, rather than reused from the load before it. */
  reread: string[] = [];
  /** An optional cache of results, so that unchanged files need not be parsed again. */
  cache: ReadEnvironment['cache'];
  readonly results = new Map<string, FileResult>();

  /** `findings` are the findings from loading the config. */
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
    const isChanged = (path: string): boolean => changed.some((each) => isInside(path, each));
    for (const { path, dependencies } of this.results.values()) {
      if (isChanged(path) || dependencies.some(isChanged)) this.results.delete(path);
    }
  }

  /**
   * With `guides: 'needed'`, the package's guides are loaded only if the project may depend on
   * them.
   */
  async load({ guides = 'all' }: { guides?: 'all' | 'needed' } = {}): Promise<Spec> {
    const { config, registry, source } = this;
    const own: FileResult[] = [];
    const shipped: FileResult[] = [];
    this.reread = [];
    for (const [path, readers] of discoverFiles(this, [...getOutputLocations(config), SITE_DIR])) {
      own.push(this.results.get(path) ?? (await this.read(path, readers)));
    }
    if (config.mode === 'full' && (guides === 'all' || this.needsGuides(own))) {
      const readers = registry.readers.filter(({ extensions }) => extensions?.includes('.mdoc'));
      for (const [name, path] of this.guides.list()) {
        shipped.push(this.results.get(path) ?? (await this.read(path, readers, name)));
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
    return linkSpec({ config, registry, source, documents, instructions }, findings);
  }

  private async read(
    path: string,
    readers: readonly Reader[],
    instruction?: string,
  ): Promise<FileResult> {
    const result = await readFile(path, readers, this, instruction);
    this.results.set(path, result);
    this.reread.push(path);
    return result;
  }

  private needsGuides(own: readonly FileResult[]): boolean {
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
}

export async function openProject(options: ConfigOptions = {}): Promise<Project> {
  const { config, findings } = await loadConfig(options);
  return new Project(config, createDiskSource(config.root, getSourceFolders(config)), findings);
}
