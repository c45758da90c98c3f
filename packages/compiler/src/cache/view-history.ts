// Under watch, each edit makes a new spec. This records which queries changed at which edit, so that
// what was built from the others can be used again.
import type { Registry } from '../core/registry.js';
import type { Spec } from '../core/spec.js';
import {
  findChangedDocuments,
  findChangedQueries,
  findRetracedRefs,
  type SpecState,
} from './changed-queries.js';
import type { Dependencies, Recorded } from './dependencies.js';

/** A value with the last revision at which it was known to be current. */
interface Kept extends Recorded<unknown> {
  revision: number;
}

/** The history of one project's spec as one audience, or the linker, sees it. */
export class ViewHistory {
  /** Counts the specs that this has seen. */
  revision = 0;
  /** The hash of each entry of an aggregate. It covers traces, so it lasts until one changes. */
  entryHashes = new WeakMap<object, string>();
  private state: SpecState | undefined;
  /** Nothing from before this revision is current. */
  private startedAt = 0;
  private readonly changedAt = new Map<string, number>();
  private readonly values = new Map<object, WeakMap<object, Kept>>();

  /** Moves on to the next spec, and returns its revision. */
  advance(after: SpecState): number {
    const before = this.state;
    this.state = after;
    this.revision++;
    if (!before || !before.traces !== !after.traces) {
      this.startedAt = this.revision;
      this.entryHashes = new WeakMap();
      return this.revision;
    }
    const retraced = findRetracedRefs(before, after);
    if (retraced.size > 0) this.entryHashes = new WeakMap();
    const documents = findChangedDocuments(before, after, retraced);
    for (const query of findChangedQueries(before, after, documents))
      this.changedAt.set(query, this.revision);
    return this.revision;
  }

  /** Whether these queries have given the same results ever since a revision. */
  isUnchangedSince(revision: number, dependencies: Dependencies): boolean {
    if (revision === this.revision) return true;
    if (revision < this.startedAt || dependencies === 'everything') return false;
    for (const query of dependencies) if ((this.changedAt.get(query) ?? 0) > revision) return false;
    return true;
  }

  /** Returns what `build` gave for a subject, if that still holds for the latest spec. */
  get(build: object, subject: object): Recorded<unknown> | undefined {
    const kept = this.values.get(build)?.get(subject);
    if (!kept || !this.isUnchangedSince(kept.revision, kept.dependencies)) return undefined;
    kept.revision = this.revision;
    return kept;
  }

  set(build: object, subject: object, { value, dependencies }: Recorded<unknown>): void {
    let values = this.values.get(build);
    if (!values) this.values.set(build, (values = new WeakMap()));
    values.set(subject, { value, dependencies, revision: this.revision });
  }
}

/** The specs of one project share its registry, and no other spec does. */
const histories = new WeakMap<Registry, Map<string, ViewHistory>>();

export function getViewHistory({ registry }: Spec, viewName: string): ViewHistory {
  let byName = histories.get(registry);
  if (!byName) histories.set(registry, (byName = new Map()));
  let history = byName.get(viewName);
  if (!history) byName.set(viewName, (history = new ViewHistory()));
  return history;
}
