import { treeOf } from '../contents.js';
import { typeOf } from '../library.js';
import { documentOf, linksOf, type Link } from '../links.js';
import { textsIn } from '../rows.js';
import type { Selection } from './selection.js';
import { addRef, linksFromItem } from './touched.js';

/** History, plans and essays point at a feature, and say nothing of how to build it. */
const COMMENTARY = new Set(['changeset', 'milestone', 'article', 'tour']);

/** What an implementation reads in full, most needed first. Of any other it needs the summary. */
const MATERIAL = ['model', 'story', 'fixture'];

/** Where a neighbour is filed, which its place in the answer says already. */
const FILING = new Set(['title', 'source', 'tags', 'domain', 'refs']);

/** A neighbour in full, a field or an item at a time. */
export function addMaterial(selection: Selection, document: string): void {
  const contents = selection.contents(document);
  for (const key of contents?.fields.keys() ?? []) {
    if (!FILING.has(key)) selection.addField(document, key);
  }
  for (const entry of contents?.entries ?? []) {
    if (!entry.parent) selection.addItem(document, entry);
  }
}

/** The contracts' operations among `refs`, and the schemas that they name, at any depth. */
export function addContracts(selection: Selection, refs: readonly string[]): void {
  const queue = refs.filter((ref) => typeOf(ref) === 'contract');
  for (const ref of queue) {
    const entry = selection.entry(ref);
    if (!entry || !addRef(selection, ref)) continue;
    const document = documentOf(ref);
    const texts = treeOf(entry).flatMap(({ row }) => textsIn(row));
    const words = new Set(texts.flatMap((text) => text.split(/[^\p{L}\p{N}_.-]+/u)));
    for (const { row, anchor } of selection.contents(document)?.table('schemas') ?? []) {
      if (words.has(String(row.name))) queue.push(`${document}#${anchor}`);
    }
  }
}

/** The screens and the actions that they set off. Their wireframes would take a third of a budget. */
function addScreens(selection: Selection, refs: readonly string[]): void {
  for (const ref of refs) {
    const entry = selection.entry(ref);
    if (entry?.table !== 'surfaces') continue;
    const rows = treeOf(entry).filter(({ table }) => table !== 'elements');
    selection.add(documentOf(ref), `#${entry.anchor}`, [], rows);
  }
}

/** Whatever else is one link away from the core, in a line each, and then the material in full. */
export function addNeighbours(
  selection: Selection,
  core: readonly string[],
  outgoing: readonly Link[],
  incoming: readonly Link[],
): void {
  const referrers = incoming.map((link) => link.from).filter((ref) => !COMMENTARY.has(typeOf(ref)));
  const models = selection
    .itemRefs()
    .flatMap((ref) => linksFromItem(selection, ref).map(({ to }) => to))
    .filter((ref) => typeOf(ref) === 'model');
  const near = [...outgoing.map((link) => link.to), ...referrers, ...models].filter(
    (ref) => !core.includes(documentOf(ref)),
  );
  const documents = [...new Set(near.map(documentOf))];
  const ofType = (type: string): string[] => documents.filter((ref) => typeOf(ref) === type);
  addScreens(selection, near);
  for (const document of documents) selection.addSummary(document);
  for (const document of MATERIAL.flatMap(ofType)) addMaterial(selection, document);
  // A story's persona and journey say whom the work is for.
  for (const story of ofType('story')) {
    for (const { to } of linksOf(selection.library).from(story)) {
      if (['persona', 'journey'].includes(typeOf(to))) selection.addSummary(documentOf(to));
    }
  }
}
