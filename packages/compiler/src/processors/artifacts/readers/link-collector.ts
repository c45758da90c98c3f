import { LineIndex, type Position } from '../../../core/position.js';
import type { Reference } from '../../../core/reference.js';
import type { ArtifactLink } from './artifact.js';
import { getLinkTargetTypes } from './link-keys.js';
import { isSourcePath, readLinkText } from './link-text.js';

export interface LinkLocation {
  /** Where the key or list entry starts. */
  at: Position;
  /** Where the value starts. */
  valueAt: Position;
  from?: string | undefined;
}

/** How many characters `find` searches, from the position that it is given. */
const SEARCH_LENGTH = 20_000;
const MAX_RANGE = 200;

/** Gathers the references of one artifact, and the values of its link keys as they were written. */
export class LinkCollector {
  readonly references: Reference[] = [];
  readonly links: ArtifactLink[] = [];
  readonly lines: LineIndex;

  constructor(private readonly source: string) {
    this.lines = new LineIndex(source);
  }

  /** Adds a reference and returns its key. */
  refer(reference: Omit<Reference, 'key' | 'scope'>): number {
    const key = this.references.length;
    this.references.push({ ...reference, key, scope: 'both' });
    return key;
  }

  /** Finds a text verbatim in the file, at or after a position. */
  find(text: string, start: Position): Position | undefined {
    if (start.file !== undefined) return start;
    const offset = this.lines.offset(start);
    const index = this.source.slice(offset, offset + SEARCH_LENGTH).indexOf(text);
    return index === -1 ? undefined : this.lines.at(offset + index);
  }

  /**
   * Adds a reference for a path outside the link keys. The path is linked in place, and is not
   * added to `links`.
   */
  mention(kind: string, text: string, place: LinkLocation, missing?: Reference['missing']): number {
    const types = getLinkTargetTypes(kind);
    return this.refer({
      form: 'artifact',
      kind,
      text,
      types,
      missing,
      ...this.locate(text, place),
    });
  }

  /** Adds one value of a link key. */
  link(kind: string, written: string, place: LinkLocation): void {
    if (kind === 'step') return this.linkSteps(written, place);
    if (kind === 'scenario' && !isSourcePath(written)) {
      return this.add({ form: 'scenario', kind, text: written.trim() }, place);
    }
    const { form, text, note } = readLinkText(written, kind === 'contract');
    const types = getLinkTargetTypes(kind);
    if (form === 'route') this.add({ form: 'operation', kind, text }, place, note);
    else if (form === 'sentence' || (form === 'slug' && !types)) {
      this.links.push({ kind, note: written.trim(), from: place.from });
    } else {
      const missing = ({ path: 'error', slug: 'warning', guess: 'ignore' } as const)[form];
      this.add({ form: 'artifact', kind, text, types, missing }, place, note);
    }
  }

  /** Links journey steps that are written as `3`, `2-4` or `1, 2`. */
  private linkSteps(written: string, place: LinkLocation): void {
    if (!/^\s*\d+(?:\s*[-–,]\s*\d+)*\s*$/.test(written)) {
      this.links.push({ kind: 'step', note: written.trim(), from: place.from });
      return;
    }
    for (const [, start, end = start] of written.matchAll(/(\d+)(?:\s*[-–]\s*(\d+))?/g)) {
      const first = Number(start);
      const count = Math.min(Math.max(Number(end) - first, 0), MAX_RANGE);
      for (let index = 0; index <= count; index++) {
        const text = String(index === count && count > 0 ? end : first + index);
        this.add({ form: 'journey-step', kind: 'step', text }, place);
      }
    }
  }

  private locate(text: string, place: LinkLocation): Pick<Reference, 'at' | 'textAt' | 'from'> {
    const found = this.find(text, place.valueAt);
    // An escaped or folded value does not appear verbatim in the file, so a match on a later line
    // belongs to another value.
    const textAt = found?.line === place.valueAt.line ? found : undefined;
    return { at: place.at, textAt, from: place.from };
  }

  private add(
    reference: Omit<Reference, 'key' | 'scope' | 'at'>,
    place: LinkLocation,
    note?: string,
  ): void {
    const key = this.refer({ ...reference, ...this.locate(reference.text, place) });
    this.links.push({ kind: reference.kind, reference: key, note, from: place.from });
  }
}
