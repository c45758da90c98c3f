import type { DocumentPart } from '../../../core/reader.js';
import type { Tag } from '../../../core/tag.js';

/** Puts criteria in the `criteria` tag that has to hold them. Without any, there is no such tag. */
export function wrapCriteria(criteria: Tag[], source: DocumentPart): Tag[] {
  const [first, last] = [criteria[0], criteria.at(-1)];
  if (!first || !last) return [];
  return [source.createTag('criteria', { at: first.at, end: last.end, body: criteria })];
}
