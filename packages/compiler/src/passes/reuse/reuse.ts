import type { Document } from '../../core/document.js';
import { resolveFileContent, type OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { hashContent } from '../../output/manifest.js';
import { Stamps } from './stamps.js';

/** What making one page or bundle read, and the files that it gave, with the key of a drawing. */
export type Made = [stamp: string, reads: readonly string[], files: [path: string, key?: string][]];

function stampsOf(view: Spec): Stamps {
  return new Stamps(view);
}

function packed({ path, content }: OutputFile): OutputFile {
  // Thousands of pages are held until the end, and as bytes they are no load on the heap.
  return { path, content: typeof content === 'string' ? Buffer.from(content) : content };
}

function keyed(file: OutputFile, key: string): OutputFile {
  return { path: file.path, content: { key, make: () => resolveFileContent(file) } };
}

/** Skips the making of outputs that no edit has reached since the last compile. */
export class Reuse {
  readonly made = new Map<string, Made>();

  /** `setting` stands for all else that outputs depend on: the config, and StarSpec itself. */
  constructor(
    private readonly setting: string,
    private readonly earlier: ReadonlyMap<string, Made>,
  ) {}

  /** The key of an output that depends on this text alone. */
  keyOf(text: string): string {
    return hashContent(this.setting + hashContent(text));
  }

  ofDocument(view: Spec, document: Document, make: () => OutputFile[]): OutputFile[] {
    return this.files(view, document.ref, view.memo(stampsOf).content(document), make);
  }

  /** `make` may use `data`, and whatever it asks of the view. */
  ofData(view: Spec, name: string, data: unknown, make: () => OutputFile[]): OutputFile[] {
    const input = view.memo(stampsOf).ofData(data);
    return input === undefined ? make() : this.files(view, `:${name}`, input, make);
  }

  private files(view: Spec, name: string, input: string, make: () => OutputFile[]): OutputFile[] {
    const unit = `${view.audience} ${name}`;
    const stampOf = (reads: Made[1], files: Made[2]): string => {
      const stamps = view.memo(stampsOf);
      let text = `${this.setting}\n${unit}\n${input}`;
      for (const read of reads) text += `\n${read}=${stamps.of(read)}`;
      for (const [path, key = ''] of files) text += `\n${path},${key}`;
      return hashContent(text);
    };
    const known = this.earlier.get(unit);
    if (known && known[0] === stampOf(known[1], known[2])) {
      this.made.set(unit, known);
      // The writer asks for a file's content only when what is on disk is not what was written.
      let again: OutputFile[] | undefined;
      return known[2].map(([path, key = known[0]], index) => ({
        path,
        content: { key, make: () => resolveFileContent((again ??= make())[index] as OutputFile) },
      }));
    }

    const { value, reads } = view.reads.record(make);
    const fresh = value.map(packed);
    if (reads === 'everything') return fresh;
    const files = fresh.map(({ path, content }): Made[2][number] =>
      typeof content === 'object' && 'key' in content ? [path, content.key] : [path],
    );
    const stamp = stampOf(reads, files);
    this.made.set(unit, [stamp, reads, files]);
    return fresh.map((file, index) => (files[index]?.[1] ? file : keyed(file, stamp)));
  }
}
