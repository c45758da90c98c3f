import { createRelatedLocation, type Report } from '../../../core/diagnostic.js';
import type { Position } from '../../../core/position.js';
import type { SourceFile } from '../../../core/reader.js';

const MAX_SLUG_LENGTH = 60;

/** Makes an id of a name in any script. Unlike kebab case, it leaves `OpenSpec` in one piece. */
export function slugify(name: string): string {
  const slug = name
    .toLowerCase()
    .replace(/['’]/g, '')
    // "C++" and "C#" would both be "c".
    .replace(/(?<=[a-z])(?:\+\+|#)(?!\w)/g, (sign) => (sign === '#' ? 'sharp' : 'pp'))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  // An id may have 200 bytes.
  return Buffer.byteLength(slug) > 190
    ? [...slug].slice(0, MAX_SLUG_LENGTH).join('').replace(/-$/, '')
    : slug;
}

/** Keeps the ids of one document apart, so that an item whose id is taken is not lost. */
export class UniqueIds {
  private readonly places = new Map<string, Position>();

  /** With `source`, a repeated id is reported in that file. */
  constructor(private readonly source?: { file: SourceFile; report: Report }) {}

  claim(wanted: string, at: Position, written = wanted): string {
    let id = wanted;
    for (let count = 2; this.places.has(id); count++) id = `${wanted}-${count}`;
    const first = this.places.get(wanted);
    this.places.set(id, at);
    if (first && this.source) {
      this.source.report({
        code: 'duplicate-id',
        at,
        message: `"${written}" is defined twice in this file, so a reference to it is unclear.`,
        hint: `Rename this one, or the one on line ${first.line}. Until then this is #${id}.`,
        related: [createRelatedLocation(this.source.file.path, first, 'The first one.')],
      });
    }
    return id;
  }
}
