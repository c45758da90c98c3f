import type { Document } from '../../core/document.js';
import type { DocumentTarget, Edge, Item } from '../../core/edge.js';
import { compareLabels, groupBy, uniqueBy } from '../../core/order.js';
import { markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';
import { API_KINDS, getApiDeclarations, getCanonicalItem } from './membership.js';

export type ApiKind = (typeof API_KINDS)[number];

/** Maps each relation column of a bundle to its label on the page. */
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
  requiredBy: 'Required by',
};
export type Relation = keyof typeof RELATIONS;

/** One API name, which a domain and its features may each declare. */
export interface ApiEntry {
  kind: ApiKind;
  name: string;
  document: Document;
  /** The domain's declaration comes first. */
  declarations: [Item, ...Item[]];
  relations: Map<Relation, DocumentTarget[]>;
}

function classifyRelation({ from, kind }: Edge): Relation {
  const sourceTagName = from.tag?.name;
  if (kind === 'uses') return 'requiredBy';
  if (sourceTagName === 'step') return 'usedBy';
  if (sourceTagName === 'implements') return 'implementedBy';
  if (sourceTagName === 'listens') return 'heardBy';
  if (sourceTagName === 'emits' || kind === 'emit') return 'emittedBy';
  if (kind === 'throws') return 'thrownBy';
  if (sourceTagName === 'policy' && kind === 'source') return 'sourceOf';
  if (sourceTagName === 'policy' && kind === 'reaction') return 'reactionOf';
  return sourceTagName === 'surface' && kind === 'action' ? 'triggeredBy' : 'mentionedBy';
}

function buildApiEntry(kind: ApiKind, main: Item, spec: Spec): ApiEntry {
  const declarations: ApiEntry['declarations'] = [main, ...getApiDeclarations(main, spec).slice(1)];
  const edges = declarations.flatMap((declaration) => spec.edgesToItem(declaration));
  const relations = [...groupBy(edges, classifyRelation)].map(([relation, group]) => {
    const sources = group.map((edge) => edge.from);
    return [relation, uniqueBy(sources, (source) => source.ref)] as const;
  });
  const name = main.tag.id ?? '';
  return { kind, name, document: main.document, declarations, relations: new Map(relations) };
}

/** Returns the entries whose main declaration is in this document. */
const listDocumentEntries = markPure((spec: Spec, document: Document): ApiEntry[] =>
  API_KINDS.flatMap((kind) =>
    spec
      .items(kind, document)
      .filter((item) => getCanonicalItem(item, spec) === item)
      .map((main) => buildApiEntry(kind, main, spec)),
  ),
);

/** Returns the entries sorted by kind, then by name. Call it through `spec.memo`. */
export function collectApiEntries(spec: Spec): ApiEntry[] {
  return API_KINDS.flatMap((kind) =>
    [...new Set(spec.items(kind).map(({ document }) => document))]
      .flatMap((document) => spec.memo(listDocumentEntries, document))
      .filter((entry) => entry.kind === kind)
      .sort((a, b) => compareLabels(a.name, b.name)),
  );
}
