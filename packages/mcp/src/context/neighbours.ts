import { listWithDescendants } from '../library/contents.js';
import { getRefType } from '../library/library.js';
import { getDocumentRef, getLinkIndex, type GraphLink } from '../library/links.js';
import { collectStrings } from '../library/rows.js';
import { addRef, getLinksFromItem } from './linked-items.js';
import type { Selection } from './selection.js';

/** Documents of these types refer to a feature, but do not say how to build it. */
const COMMENTARY_TYPES = new Set(['changeset', 'milestone', 'article', 'tour']);

/**
 * Neighbours of these types are included in full, in this order. Other neighbours get only a
 * summary.
 */
const FULL_CONTENT_TYPES = ['model', 'story', 'fixture'];

/** These fields only classify a neighbour, which its position in the response already does. */
const METADATA_FIELDS = new Set(['title', 'source', 'tags', 'domain', 'refs']);

/** Adds a neighbour in full, with a separate part for each field and item. */
export function addFullNeighbour(selection: Selection, document: string): void {
  const contents = selection.contents(document);
  for (const key of contents?.fields.keys() ?? []) {
    if (!METADATA_FIELDS.has(key)) selection.addField(document, key);
  }
  for (const entry of contents?.entries ?? []) {
    if (!entry.parent) selection.addItem(document, entry);
  }
}

/** Adds the contract operations among `refs`, and the schemas that they use at any depth. */
export function addContracts(selection: Selection, refs: readonly string[]): void {
  const queue = refs.filter((ref) => getRefType(ref) === 'contract');
  for (const ref of queue) {
    const entry = selection.entry(ref);
    if (!entry || !addRef(selection, ref)) continue;
    const document = getDocumentRef(ref);
    const texts = listWithDescendants(entry).flatMap(({ row }) => collectStrings(row));
    const words = new Set(texts.flatMap((text) => text.split(/[^\p{L}\p{N}_.-]+/u)));
    for (const { row, anchor } of selection.contents(document)?.table('schemas') ?? []) {
      if (words.has(String(row.name))) queue.push(`${document}#${anchor}`);
    }
  }
}

/**
 * Adds the screens and the actions that they trigger. Wireframes are left out, since they would
 * take a third of the budget.
 */
function addScreens(selection: Selection, refs: readonly string[]): void {
  for (const ref of refs) {
    const entry = selection.entry(ref);
    if (entry?.table !== 'surfaces') continue;
    const rows = listWithDescendants(entry).filter(({ table }) => table !== 'elements');
    selection.add(getDocumentRef(ref), `#${entry.anchor}`, [], rows);
  }
}

/**
 * Adds a summary of each other document that is one link away from the core, then adds those of
 * `FULL_CONTENT_TYPES` in full.
 */
export function addNeighbours(
  selection: Selection,
  core: readonly string[],
  outgoing: readonly GraphLink[],
  incoming: readonly GraphLink[],
): void {
  const referrers = incoming
    .map((link) => link.from)
    .filter((ref) => !COMMENTARY_TYPES.has(getRefType(ref)));
  const models = selection
    .listItemRefs()
    .flatMap((ref) => getLinksFromItem(selection, ref).map(({ to }) => to))
    .filter((ref) => getRefType(ref) === 'model');
  const neighbourRefs = [...outgoing.map((link) => link.to), ...referrers, ...models].filter(
    (ref) => !core.includes(getDocumentRef(ref)),
  );
  const documents = [...new Set(neighbourRefs.map(getDocumentRef))];
  const filterByType = (type: string): string[] =>
    documents.filter((ref) => getRefType(ref) === type);
  addScreens(selection, neighbourRefs);
  for (const document of documents) selection.addSummary(document);
  for (const document of FULL_CONTENT_TYPES.flatMap(filterByType))
    addFullNeighbour(selection, document);
  // A story's persona and journey say who the work is for.
  for (const story of filterByType('story')) {
    for (const { to } of getLinkIndex(selection.library).from(story)) {
      if (['persona', 'journey'].includes(getRefType(to))) selection.addSummary(getDocumentRef(to));
    }
  }
}
