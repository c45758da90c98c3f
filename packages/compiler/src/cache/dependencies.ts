/** The kinds of query that a spec answers. */
export type QueryKind =
  'document' | 'path' | 'type' | 'tag' | 'named' | 'from' | 'to' | 'guides' | 'trace-problems';

/**
 * The queries that an output made, each as its kind and subject. The output stays valid for as long
 * as each has the same result. One that depends on `everything` is built again in every compile.
 */
export type Dependencies = readonly string[] | 'everything';

export interface Recorded<T> {
  value: T;
  dependencies: Dependencies;
}

/** Checking more dependencies than this costs about as much as building the output again. */
const MAX_DEPENDENCIES = 4000;

export class DependencyRecorder {
  /** Undefined outside `record`, and once the current work depends on everything. */
  private current: string[] | undefined;
  /** The same query is made thousands of times, so its text is built only once. */
  private readonly texts = new Map<QueryKind, Map<string, string>>();

  add(kind: QueryKind, subject: string): void {
    if (!this.current) return;
    let texts = this.texts.get(kind);
    if (!texts) this.texts.set(kind, (texts = new Map()));
    let text = texts.get(subject);
    if (!text) texts.set(subject, (text = `${kind} ${subject}`));
    this.append(text);
  }

  addAll(dependencies: Dependencies): void {
    if (dependencies === 'everything') this.current = undefined;
    else if (this.current) for (const text of dependencies) this.append(text);
  }

  /** Records the dependencies of `work` apart from those of any enclosing `record`. */
  record<T>(work: () => T): Recorded<T> {
    const outer = this.current;
    this.current = [];
    try {
      const value = work();
      return { value, dependencies: this.listDistinct() ?? 'everything' };
    } finally {
      this.current = outer;
    }
  }

  private append(text: string): void {
    const { current } = this;
    if (!current || current.at(-1) === text) return;
    if (current.push(text) > 4 * MAX_DEPENDENCIES) this.current = this.listDistinct();
  }

  private listDistinct(): string[] | undefined {
    const { current } = this;
    if (!current || current.length < 2) return current?.slice();
    const distinct = [...new Set(current)];
    return distinct.length > MAX_DEPENDENCIES ? undefined : distinct;
  }
}
