import type { Document } from '../core/document.js';
import { resolveFileContent, type OutputFile } from '../core/output-file.js';
import type { Spec } from '../core/spec.js';
import { hashContent } from '../output/manifest.js';
import { RecordingSpec } from './recording-spec.js';
import { SpecHasher } from './spec-hasher.js';
import type { ViewHistory } from './view-history.js';

/** What building one page or bundle gives. */
export interface BuildResult {
  files: OutputFile[];
  /** Text that the cache stores whole, such as a document's part of the bundle index. */
  data?: string | undefined;
}

export interface CacheEntry {
  /** A hash of everything that the output depends on, and of the rest of this entry. */
  hash: string;
  dependencies: readonly string[];
  /** A file has a `key` of its own if its content does not depend on the spec, as a drawing's. */
  files: { path: string; key?: string }[];
  data?: string | undefined;
}

/** For an entry that was checked in this process: when, and with what input. */
const checks = new WeakMap<CacheEntry, { history: ViewHistory; revision: number; input: string }>();

function createHasher(view: Spec): SpecHasher {
  // A plugin may change its entries in place.
  const isKept =
    view instanceof RecordingSpec &&
    view.isLatest &&
    view.config.plugins.every(({ aggregates }) => !aggregates);
  return new SpecHasher(view, isKept ? view.history.entryHashes : undefined);
}

/** Thousands of pages are held until the compile ends. As bytes they stay off the JavaScript heap. */
function toBytes({ path, content }: OutputFile): OutputFile {
  return { path, content: typeof content === 'string' ? Buffer.from(content) : content };
}

function withKey(file: OutputFile, key: string): OutputFile {
  return { path: file.path, content: { key, make: () => resolveFileContent(file) } };
}

/** Skips building the outputs that no edit has affected since the last compile. */
export class OutputCache {
  /** The entries for the next compile. */
  readonly entries = new Map<string, CacheEntry>();

  /** `environment` is a hash of all else that outputs depend on: the config, and StarSpec itself. */
  constructor(
    private readonly environment = '',
    private readonly previous: ReadonlyMap<string, CacheEntry> = new Map(),
  ) {}

  /** Returns the key of an output that depends only on this text. */
  hashText(text: string): string {
    return hashContent(this.environment + hashContent(text));
  }

  /** `build` may use the document, and query the view. */
  forDocument(view: RecordingSpec, document: Document, build: () => BuildResult): BuildResult {
    return this.getOrBuild(
      view,
      document.ref,
      view.memo(createHasher).hashDocument(document),
      build,
    );
  }

  /** `build` may use the entries and their titles, and query the view. */
  forEntries(
    view: RecordingSpec,
    name: string,
    groups: readonly { slug: string; title: string; entries: readonly unknown[] }[],
    build: () => OutputFile[],
  ): OutputFile[] {
    const input = view.memo(createHasher).hashEntries(groups);
    if (input === undefined) return build();
    return this.getOrBuild(view, `:${name}`, input, () => ({ files: build() })).files;
  }

  /** Returns the `data` that a document's output had in the last compile, if it still holds. */
  findDocumentData(view: RecordingSpec, document: Document): string | undefined {
    const input = view.memo(createHasher).hashDocument(document);
    return this.findEntry(view, `${view.audience} ${document.ref}`, input)?.data;
  }

  private findEntry(view: RecordingSpec, id: string, input: string): CacheEntry | undefined {
    const entry = this.previous.get(id);
    if (!entry) return undefined;
    const { history, isLatest } = view;
    const check = checks.get(entry);
    // Hashing the results of its queries is needed only if an edit has reached one of them.
    const isUnreached =
      isLatest &&
      check?.history === history &&
      check.input === input &&
      history.isUnchangedSince(check.revision, entry.dependencies);
    return isUnreached || entry.hash === this.hashEntry(view, id, input, entry) ? entry : undefined;
  }

  private keep(
    { history, revision }: RecordingSpec,
    id: string,
    input: string,
    entry: CacheEntry,
  ): void {
    this.entries.set(id, entry);
    checks.set(entry, { history, revision, input });
  }

  private hashEntry(
    view: RecordingSpec,
    id: string,
    input: string,
    { dependencies, files, data = '' }: Omit<CacheEntry, 'hash'>,
  ): string {
    const hasher = view.memo(createHasher);
    let text = `${this.environment}\n${id}\n${input}\n${data}`;
    for (const query of dependencies) text += `\n${query}=${hasher.hashQuery(query)}`;
    for (const { path, key = '' } of files) text += `\n${path},${key}`;
    return hashContent(text);
  }

  private getOrBuild(
    view: RecordingSpec,
    name: string,
    input: string,
    build: () => BuildResult,
  ): BuildResult {
    const id = `${view.audience} ${name}`;
    const cached = this.findEntry(view, id, input);
    if (cached) {
      this.keep(view, id, input, cached);
      // The writer asks for the content only if the file on disk is not the one that it wrote.
      let rebuilt: OutputFile[] | undefined;
      const files = cached.files.map(({ path, key = cached.hash }, index) => ({
        path,
        content: {
          key,
          make: () => resolveFileContent((rebuilt ??= build().files)[index] as OutputFile),
        },
      }));
      return { files, data: cached.data };
    }
    const {
      value: { data, files: built },
      dependencies,
    } = view.recorder.record(build);
    const fresh = built.map(toBytes);
    if (dependencies === 'everything') return { files: fresh, data };
    const files: CacheEntry['files'] = fresh.map(({ path, content }) =>
      typeof content === 'object' && 'key' in content ? { path, key: content.key } : { path },
    );
    const hash = this.hashEntry(view, id, input, { dependencies, files, data });
    this.keep(view, id, input, { hash, dependencies, files, data });
    return {
      files: fresh.map((file, index) => (files[index]?.key ? file : withKey(file, hash))),
      data,
    };
  }
}
