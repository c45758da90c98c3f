import type { Document } from '../../core/document.js';
import { API_KINDS, canonical } from '../../core/domains.js';
import type { DocumentTarget, Edge, Item } from '../../core/edge.js';
import { compareLabels, groupBy, uniqueBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';

export type ApiKind = (typeof API_KINDS)[number];

/** Each column of a bundle, with its label on the page. */
export const RELATIONS = {
  usedBy: 'Used in',
  triggeredBy: 'Triggered from',
  emittedBy: 'Emitted by',
  thrownBy: 'Thrown by',
  implementedBy: 'Implemented by',
  heardBy: 'Heard by',
  sourceOf: 'Sets off',
  reactionOf: 'Set off by',
  mentionedBy: 'Mentioned in',
};
export type Relation = keyof typeof RELATIONS;

/** One name, however many times a domain and its features declare it. */
export interface ApiEntry {
  kind: ApiKind;
  name: string;
  document: Document;
  /** The domain's first. */
  declarations: [Item, ...Item[]];
  relations: Map<Relation, DocumentTarget[]>;
}

function relationOf({ from, kind }: Edge): Relation {
  const holder = from.tag?.name;
  if (holder === 'step') return 'usedBy';
  if (holder === 'implements') return 'implementedBy';
  if (holder === 'listens') return 'heardBy';
  if (holder === 'emits' || kind === 'emit') return 'emittedBy';
  if (kind === 'throws') return 'thrownBy';
  if (holder === 'policy' && kind === 'source') return 'sourceOf';
  if (holder === 'policy' && kind === 'reaction') return 'reactionOf';
  return holder === 'surface' && kind === 'action' ? 'triggeredBy' : 'mentionedBy';
}

function entryOf(kind: ApiKind, main: Item, twins: readonly Item[], spec: Spec): ApiEntry {
  const declarations: ApiEntry['declarations'] = [main, ...twins.filter((twin) => twin !== main)];
  const edges = declarations.flatMap((declaration) => spec.edgesToItem(declaration));
  const relations = [...groupBy(edges, relationOf)].map(([relation, group]) => {
    const sources = group.map((edge) => edge.from);
    return [relation, uniqueBy(sources, (source) => source.ref)] as const;
  });
  const name = main.tag.id ?? '';
  return { kind, name, document: main.document, declarations, relations: new Map(relations) };
}

/** By kind, then by name. For `spec.memo`. */
export function apiEntries(spec: Spec): ApiEntry[] {
  return API_KINDS.flatMap((kind) =>
    [...groupBy(spec.items(kind), (item) => canonical(item, spec))]
      .map(([main, twins]) => entryOf(kind, main, twins, spec))
      .sort((a, b) => compareLabels(a.name, b.name)),
  );
}
