import { typeOf } from '../library.js';
import { documentOf, linksOf, type Link } from '../links.js';
import type { Selection } from './selection.js';
import { addRest } from './subject.js';
import { addRef } from './touched.js';

/** History, plans and essays point at a feature, and say nothing of how to build it. */
const COMMENTARY = new Set(['changeset', 'milestone', 'article', 'tour']);

/** What an implementation reads in full. Of any other neighbour it needs the summary. */
const MATERIAL = new Set(['story', 'model', 'fixture', 'surface']);

function distinct(refs: readonly string[], except: readonly string[]): string[] {
  return [...new Set(refs)].filter((ref) => !except.includes(documentOf(ref)));
}

/** Whatever else is one link away from the core, in a line each, and then the material in full. */
export function addNeighbours(
  selection: Selection,
  core: readonly string[],
  outgoing: readonly Link[],
  incoming: readonly Link[],
): void {
  const referrers = incoming.map((link) => link.from).filter((ref) => !COMMENTARY.has(typeOf(ref)));
  const near = distinct([...outgoing.map((link) => link.to), ...referrers], core);
  for (const ref of near) {
    if (typeOf(ref) === 'contract' && addRef(selection, ref)) continue;
    selection.addSummary(documentOf(ref));
  }
  const documents = distinct(near.map(documentOf), core);
  for (const document of documents) {
    if (MATERIAL.has(typeOf(document))) addRest(selection, document, true);
  }
  // A story's persona and journey say whom the work is for.
  const links = linksOf(selection.library);
  for (const story of documents.filter((ref) => typeOf(ref) === 'story')) {
    for (const { to } of links.from(story)) {
      if (['persona', 'journey'].includes(typeOf(to))) selection.addSummary(documentOf(to));
    }
  }
}
