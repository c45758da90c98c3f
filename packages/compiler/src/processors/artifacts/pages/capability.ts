// A capability's chain from persona to fixture, with its gaps.
import type { ContentBuilder } from '../../../core/content-builder.js';
import type { Document } from '../../../core/document.js';
import { badge, heading, paragraph, type Child } from '../../../core/elements.js';
import { groupBy } from '../../../core/order.js';
import { proseTable } from '../../../core/tables.js';
import { figure, type FigureOptions } from '../../../diagrams/figure.js';
import type { GraphEdge, GraphNode, Tone } from '../../../diagrams/graph-model.js';
import { typesOfKind } from '../../../readers/artifacts/link-keys.js';
import { membersOf, neighbours, withCounterparts } from '../chain.js';
import { linkList, shortTitle } from './links.js';

const CHAIN = ['persona', 'journey', 'story', 'feature', 'fixture'];
const TONES: Tone[] = ['warning', 'accent', 'success', 'primary', 'default'];

interface Gap {
  document: Document;
  missing: string;
  before: boolean;
}

function rankOf({ type }: Document): number {
  return CHAIN.findIndex((kind) => typesOfKind(kind)?.includes(type));
}

/** The listed documents that have a place in the chain, and the fixtures of its features. */
function chainOf({ document, spec }: ContentBuilder): Document[] {
  const listed = membersOf(document, spec).filter((member) => rankOf(member) !== -1);
  const fixtures = listed.flatMap((member) =>
    member.type === 'feature' ? neighbours(member, 'fixture', spec) : [],
  );
  const all = new Set([...listed, ...fixtures]);
  // A feature written in both formats is drawn once.
  const isTwin = (member: Document): boolean =>
    member.format === 'mdoc' &&
    withCounterparts(member, spec).some((other) => other !== member && all.has(other));
  return [...all].filter((member) => !isTwin(member)).sort((a, b) => rankOf(a) - rankOf(b));
}

function gapsOf(members: readonly Document[], { spec }: ContentBuilder): Gap[] {
  return members.flatMap((document) =>
    [-1, 1].flatMap((step) => {
      const missing = CHAIN[rankOf(document) + step];
      const isGap = missing !== undefined && neighbours(document, missing, spec).length === 0;
      return isGap ? { document, missing, before: step < 0 } : [];
    }),
  );
}

function nodeOf(document: Document, page: ContentBuilder): GraphNode {
  const { ref, type } = document;
  const label = shortTitle(document);
  return {
    id: ref,
    label,
    caption: type,
    tone: TONES[rankOf(document)],
    href: page.href(document),
  };
}

export function chainOptions(page: ContentBuilder): FigureOptions | undefined {
  const members = chainOf(page);
  const held = new Set(members);
  const nodes = new Map(members.map((member) => [member.ref, nodeOf(member, page)]));
  const edges = new Map<string, GraphEdge>();
  const connect = (from: string, to: string, look?: Partial<GraphEdge>): void =>
    void edges.set(`${from} ${to}`, { from, to, ...look });
  for (const member of members) {
    for (const step of [-1, 1]) {
      const linked = neighbours(member, CHAIN[rankOf(member) + step] ?? '', page.spec);
      const inside = linked.filter((other) => held.has(other));
      // What the capability does not list is drawn only where the chain would else break off.
      for (const other of inside.length > 0 ? inside : linked.slice(0, 1)) {
        if (!held.has(other))
          nodes.set(other.ref, {
            ...nodeOf(other, page),
            tone: 'muted',
            dashed: true,
            detail: 'not listed',
          });
        if (step < 0) connect(other.ref, member.ref);
        else connect(member.ref, other.ref);
      }
    }
  }
  const look = { dashed: true, tone: 'danger' } as const;
  for (const { document, missing, before } of gapsOf(members, page)) {
    const id = `${missing} for ${document.ref}`;
    nodes.set(id, { id, label: `No ${missing}`, ...look });
    connect(before ? id : document.ref, before ? document.ref : id, look);
  }
  if (nodes.size === 0) return undefined;
  const graph = {
    direction: 'right' as const,
    nodes: [...nodes.values()],
    edges: [...edges.values()],
  };
  return { name: page.document.ref, title: 'From persona to fixture', graph };
}

export function capabilityView(page: ContentBuilder): Child {
  const options = chainOptions(page);
  if (!options) return [];
  const rows = [...groupBy(gapsOf(chainOf(page), page), ({ missing }) => missing)].map(
    ([missing, gaps]) => [
      badge(`No ${missing}`, 'gap'),
      linkList(gaps.map(({ document }) => page.linkTo(document))),
    ],
  );
  return [
    heading(2, 'Chain'),
    figure(page, options),
    heading(2, 'Gaps'),
    rows.length > 0
      ? proseTable(['Gap', 'Where'], rows)
      : paragraph('None: every chain runs from a persona to a fixture.'),
  ];
}
