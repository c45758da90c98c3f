// Finds the API items that a requirement is about, when it has no `uses` to say so.
import { addTo } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import { listWithDescendants, type BundleEntry } from '../library/items.js';
import { getRefType, type Library } from '../library/library.js';
import { toDocumentRefs } from '../library/links.js';
import { getCell } from '../library/rows.js';
import type { Located, Selection } from './selection.js';
import { hasTrigger, isInGroup } from './triggers.js';
import { getWording, toComparableTerms, toTellingTerms } from './wording.js';

interface Candidate {
  ref: string;
  name: string[];
  description: Set<string>;
}

/** A requirement or one of its criteria. */
interface Statement {
  terms: string[];
  weight: number;
}

/** How many other words may stand among the words of a name. */
const MAX_GAP = 3;
const MIN_DESCRIBED_SHARE = 0.6;
/** An error that more calls throw than this is a general one, and says nothing about which is meant. */
const MAX_THROWERS = 2;
/** Code spans, routes and error codes. */
const LITERAL = /(?<=`)[^`\s][^`\n]*(?=`)|\b[A-Z]{3,7} \/[\w{}:/.-]*[\w}]|\b[A-Z][A-Z\d_]{2,}\b/g;

/** `deleteComment` is `delete-comment`, and a route's parameters may have any name. */
function toLiteralKey(text: string): string {
  return text
    .replace(/\{[^}]*\}|(?<=\/):\w+/g, '{}')
    .replace(/[\s_-]|\(\)$/g, '')
    .toLowerCase();
}

function listMentionable(library: Library, document: string): (Located & Candidate)[] {
  const entries = (library.documents.has(document) && library.getItems(document)?.entries) || [];
  return entries
    .filter((entry) => entry.anchor && hasTrigger(entry, 'mentioned'))
    .map((entry) => {
      const { row, rules } = entry;
      return {
        ref: joinRef(document, entry.anchor),
        document,
        entry,
        name: toComparableTerms(getCell(row, 'operationId', rules.identity ?? 'id') ?? ''),
        description: toTellingTerms(getCell(row, 'text', 'summary') ?? ''),
      };
    });
}

function listLiterals({ row, rules }: BundleEntry): string[] {
  const route = row.verb
    ? `${getCell(row, 'verb')} ${getCell(row, 'name')}`
    : getCell(row, 'route');
  return [route, getCell(row, 'code'), getCell(row, 'operationId', rules.identity ?? 'id')].flatMap(
    (text) => (text ? toLiteralKey(text) : []),
  );
}

function createCandidateCache(): Map<string, (Located & Candidate)[]> {
  return new Map();
}

function getMentionable(library: Library, document: string): (Located & Candidate)[] {
  const cache = library.memo(createCandidateCache);
  const candidates = cache.get(document) ?? listMentionable(library, document);
  cache.set(document, candidates);
  return candidates;
}

function indexLiterals(library: Library): Map<string, string[]> {
  const { documents, kinds } = library.index;
  const byLiteral = new Map<string, string[]>();
  for (const [document, { items }] of Object.entries(documents)) {
    if (!items.some(({ kind }) => kinds[kind]?.when?.includes('mentioned'))) continue;
    for (const { ref, entry } of getMentionable(library, document))
      for (const key of new Set(entry.main ? [] : listLiterals(entry))) addTo(byLiteral, key, ref);
  }
  return byLiteral;
}

/** A literal is looked for nearby first. Elsewhere it counts only if one item has it. */
function findByLiterals(text: string, near: readonly Located[], library: Library): string[] {
  return [...new Set(text.match(LITERAL))].map(toLiteralKey).flatMap((key) => {
    const own = near.filter(({ entry }) => listLiterals(entry).includes(key));
    if (own.length > 0) return own.map(({ ref }) => ref);
    const others = library.memo(indexLiterals).get(key) ?? [];
    return others.length === 1 ? others : [];
  });
}

/** Finds the API items whose routes a task in words has. */
export function findRoutesIn(text: string, library: Library): string[] {
  const routes = text.match(LITERAL)?.filter((literal) => literal.includes(' /')) ?? [];
  return routes.flatMap((route) => library.memo(indexLiterals).get(toLiteralKey(route)) ?? []);
}

function hasWordsTogether(terms: readonly string[], name: readonly string[]): boolean {
  return terms.some((term, start) => {
    const span = name.includes(term) ? terms.slice(start, start + name.length + MAX_GAP) : [];
    return name.every((word) => span.includes(word));
  });
}

/** The title of the document may supply words of the name, as "Comments" does for "delete it". */
function scoreCandidate(
  { name, description }: Candidate,
  statements: readonly Statement[],
  title: readonly string[],
): number {
  const all = new Set(statements.flatMap(({ terms }) => terms));
  const named = statements.filter(({ terms }) => hasWordsTogether(terms, name));
  const shared = [...description].filter((term) => all.has(term)).length;
  const isDescribed = shared >= 2 && shared >= description.size * MIN_DESCRIBED_SHARE;
  const own = statements[0]?.terms ?? [];
  const isImplied =
    name.some((word) => own.includes(word)) &&
    name.some((word) => title.includes(word)) &&
    name.every((word) => own.includes(word) || title.includes(word));
  return named.reduce((sum, { weight }) => sum + weight, Number(isDescribed) + Number(isImplied));
}

/** Of two names that share a word, such as `delete-comment` and `delete-article`, the far weaker is dropped. */
function findByWords(
  statements: readonly Statement[],
  title: readonly string[],
  near: readonly Candidate[],
): string[] {
  const scored = near
    .map((candidate) => ({ ...candidate, score: scoreCandidate(candidate, statements, title) }))
    .filter(({ score }) => score > 0);
  const isOutweighed = ({ name, score }: (typeof scored)[number]): boolean =>
    scored.some(
      (other) => other.score > 2 * score && other.name.some((word) => name.includes(word)),
    );
  return scored
    .filter((each) => !isOutweighed(each))
    .sort((a, b) => b.score - a.score)
    .map(({ ref }) => ref);
}

export function isError(selection: Selection, ref: string): boolean {
  return selection.findEntry(ref)?.row.code !== undefined;
}

/** An error brings the calls that throw it, unless one of them is mentioned already. */
function findThrowers(selection: Selection, refs: readonly string[]): string[] {
  return refs.flatMap((ref) => {
    const throwers = selection.library.links
      .toExactly(ref)
      .filter(({ kind }) => kind === 'throws')
      .flatMap(({ from }) => selection.locate(from))
      .flatMap((each) => (hasTrigger(each.entry, 'mentioned') ? each.ref : []));
    const isTelling =
      throwers.length <= MAX_THROWERS && !throwers.some((each) => refs.includes(each));
    return isTelling ? throwers : [];
  });
}

/** Checks whether other features or their flows name an API item, and this feature does not. */
function belongsElsewhere(ref: string, feature: string, library: Library): boolean {
  const features = toDocumentRefs(library.links.toExactly(ref).map(({ from }) => from))
    // A design may serve several features, and does not say which of them calls what.
    .filter((document) => library.getTypeRules(document).include !== 'design')
    .flatMap((document) => [document, ...(library.index.documents[document]?.serves ?? [])])
    .filter((document) => getRefType(document) === getRefType(feature));
  return features.length > 0 && !features.includes(feature);
}

export function hasUses(ref: string, library: Library): boolean {
  return library.links.fromExactly(ref).some(({ kind }) => kind === 'uses');
}

/** Returns nothing for an item that is no requirement, or that has `uses`. */
export function findMentionedItems(
  selection: Selection,
  { ref, document, entry }: Located,
): string[] {
  const { library } = selection;
  const { links } = library;
  if (!isInGroup(entry, 'requirements') || hasUses(ref, library)) return [];
  const contracts = toDocumentRefs([
    ...links.from(document).map(({ to }) => to),
    ...links.to(document).map(({ from }) => from),
  ]).filter((each) => library.getTypeRules(each).include === 'items');
  const own = [...new Set([document, ...library.getDomains(document)])].flatMap((each) =>
    getMentionable(library, each),
  );
  const near = [...own, ...contracts.flatMap((each) => getMentionable(library, each))];
  const texts = listWithDescendants(entry).map(({ row }, index) =>
    index === 0 ? getWording(row) : (getCell(row, 'text') ?? ''),
  );
  const statements = texts.map((text, index) => ({
    terms: toComparableTerms(text),
    weight: index === 0 ? 2 : 1,
  }));
  const title = toComparableTerms(getCell(library.bundle(document) ?? {}, 'title') ?? '');
  // What another feature calls has to be named word for word. A contract repeats the spec's own API.
  const phrase = ` ${statements[0]?.terms.join(' ')} `;
  const candidates = (own.length > 0 ? own : near).filter(
    (each) =>
      phrase.includes(` ${each.name.join(' ')} `) || !belongsElsewhere(each.ref, document, library),
  );
  const found = [
    ...findByLiterals(texts.join('\n'), near, library),
    ...findByWords(statements, title, candidates),
  ];
  return [...new Set([...found, ...findThrowers(selection, found)])];
}
