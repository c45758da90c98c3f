import type { Document } from '../core/document.js';
import type { OutputFile } from '../core/output-file.js';

/** The state that accumulates while one page is rendered. */
export class PageState {
  readonly files: OutputFile[] = [];
  private readonly values = new Map<unknown, unknown>();

  /** `document` is the document that the page shows. It is undefined for an aggregate's page. */
  constructor(readonly document?: Document) {}

  /**
   * Returns a value that is created once for this page, such as its footnotes. `create` itself is
   * the cache key.
   */
  of<T>(create: () => T): T {
    if (!this.values.has(create)) this.values.set(create, create());
    return this.values.get(create) as T;
  }
}
