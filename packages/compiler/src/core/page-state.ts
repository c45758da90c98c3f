import type { Document } from './document.js';
import type { OutputFile } from './output-file.js';

/** What builds up while one page is rendered. */
export class PageState {
  readonly files: OutputFile[] = [];
  private readonly values = new Map<unknown, unknown>();

  /** `document` is the one whose page this is. An aggregate's page has none. */
  constructor(readonly document?: Document) {}

  /** A value that lasts for this page, such as its footnotes. The function itself is the key. */
  of<T>(create: () => T): T {
    if (!this.values.has(create)) this.values.set(create, create());
    return this.values.get(create) as T;
  }
}
