import type { Passage } from './passages.js';

/** Gives `FR-001`, `fr001` and `FR-1` one key, and so `TOOL_OUT`, `toolOut` and `tool-out`. */
export function toIdKey(id: string): string {
  const parts = id.normalize('NFKC').match(/\d+|\p{Lu}*[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{Lu}+/gu) ?? [];
  return parts
    .map((part) => part.replace(/^0+(?=\d)/, ''))
    .join('-')
    .toLowerCase();
}

/** Finds the passages that have an id, in any spelling. */
export class IdIndex {
  private readonly byKey = new Map<string, Set<Passage>>();

  add(passage: Passage): void {
    for (const id of passage.ids) {
      const key = toIdKey(id);
      if (key) this.byKey.set(key, (this.byKey.get(key) ?? new Set<Passage>()).add(passage));
    }
  }

  remove(passage: Passage): void {
    for (const key of passage.ids.map(toIdKey)) {
      this.byKey.get(key)?.delete(passage);
      if (this.byKey.get(key)?.size === 0) this.byKey.delete(key);
    }
  }

  find(id: string): Passage[] {
    return [...(this.byKey.get(toIdKey(id)) ?? [])];
  }
}
