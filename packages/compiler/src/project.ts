import { createRegistry } from './builtins.js';
import { openDocumentCache, type DocumentCache } from './cache/document-cache.js';
import { getLinkingView } from './cache/recording-spec.js';
import { loadConfig, type ConfigOptions } from './config/load.js';
import { getSourceFolders } from './config/overlap.js';
import type { Config } from './core/config.js';
import type { Finding } from './core/diagnostic.js';
import { INSTRUCTION_TYPE, splitRef } from './core/document.js';
import { isInside } from './core/paths.js';
import type { FileResult, Reader } from './core/reader.js';
import type { Reference } from './core/reference.js';
import type { Registry } from './core/registry.js';
import type { Source } from './core/source.js';
import type { Spec } from './core/spec.js';
import { linkSpec } from './graph/link.js';
import { getOutputLocations, SITE_DIR } from './output/locations.js';
import { discoverFiles } from './readers/discover.js';
import { readFile } from './readers/read-file.js';
import { countsAsSkipped, listUnreadFiles } from './readers/skipped.js';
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
  /** The results that a compile left on disk, so that unchanged files need not be parsed again. */
  cache: DocumentCache | undefined;
  readonly results = new Map<string, FileResult>();
  /** The files that the last load found, with their readers. */
  private files: ReadonlyMap<string, readonly Reader[]> | undefined;
  private readonly listings = new Map<string, string[]>();
  /** Whether files were edited since, and none was added or removed. */
  private hasOnlyEdits: boolean | undefined;

  /** `findings` are the findings from loading the config. */
  constructor(
    readonly config: Config,
    readonly source: Source,
    private readonly findings: readonly Finding[] = [],
    shippedGuides?: Source,
  ) {
    this.registry = createRegistry(config.plugins, config.conventions);
    this.guides = new Guides(config, source, shippedGuides);
  }

  /** Forgets these files or folders, and every file that read one of them. */
  invalidate(changed: readonly string[]): void {
    const isEdit = (path: string): boolean =>
      this.files?.has(path) === true && this.source.kind(path) === 'file';
    if (changed.length > 0)
      this.hasOnlyEdits = this.hasOnlyEdits !== false && changed.every(isEdit);
    const isChanged = (path: string): boolean => changed.some((each) => isInside(path, each));
    const addedOrRemoved = changed.filter((path) => !isEdit(path));
    const isOutdated = (dependency: string): boolean =>
      isChanged(dependency) ||
      (dependency.endsWith('/') && addedOrRemoved.some((path) => path.startsWith(dependency)));
    for (const { path, dependencies } of this.results.values()) {
      if (isChanged(path) || dependencies.some(isOutdated)) this.results.delete(path);
    }
  }

  listFiles(folder: string): string[] {
    let listing = this.listings.get(folder);
    listing ??= [...(this.files?.keys() ?? [])].filter((path) => isInside(path, folder));
    this.listings.set(folder, listing);
    return [...listing];
  }

  /**
   * With `guides: 'needed'`, the package's guides are loaded only if the project may depend on
   * them.
   */
  async load({ guides = 'all' }: { guides?: 'all' | 'needed' } = {}): Promise<Spec> {
    const { config, registry, source } = this;
    const own: FileResult[] = [];
    const shipped: FileResult[] = [];
    if (!this.files || !this.hasOnlyEdits)
      this.files = new Map(discoverFiles(this, [...getOutputLocations(config), SITE_DIR]));
    this.hasOnlyEdits = undefined;
    this.listings.clear();
    for (const [path, readers] of this.files) {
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
    this.skipped = listUnreadFiles(own);
    const skipped = this.skipped.filter(countsAsSkipped);
    const documents = own.flatMap(({ document }) => document ?? []);
    const instructions = shipped.flatMap(({ document }) => document ?? []);
    const findings = [...this.findings, ...results.flatMap((result) => result.findings)];
    return linkSpec(
      { config, registry, source, documents, instructions, skipped },
      findings,
      getLinkingView,
    );
  }

  private async read(
    path: string,
    readers: readonly Reader[],
    instruction?: string,
  ): Promise<FileResult> {
    const result = await readFile(path, readers, this, instruction);
    this.results.set(path, result);
    return result;
  }

  private needsGuides(own: readonly FileResult[]): boolean {
    const { instructionsDir, plugins, sidebar } = this.config;
    const namesGuide = ({ text }: Reference): boolean => {
      const [name] = splitRef(text.replaceAll('\\', '/'));
      return name.includes(INSTRUCTION_TYPE) || `/${name}`.includes(`/${instructionsDir}/`);
    };
    return (
      plugins.length > 0 ||
      Boolean(sidebar.transform ?? sidebar.starspec) ||
      this.source.kind(instructionsDir) !== undefined ||
      own.some(
        ({ document, dependencies }) =>
          dependencies.some((path) => isInside(path, instructionsDir)) ||
          document?.references.some(namesGuide),
      )
    );
  }
}

/** Creates a project that uses the cache of its last compile. Only a compile writes that cache. */
export function createCachedProject(
  config: Config,
  source: Source,
  findings: readonly Finding[],
): Project {
  const project = new Project(config, source, findings);
  project.cache = openDocumentCache(config);
  return project;
}

export async function openProject(options: ConfigOptions = {}): Promise<Project> {
  const { config, findings } = await loadConfig(options);
  return createCachedProject(
    config,
    createDiskSource(config.root, getSourceFolders(config)),
    findings,
  );
}
