// Renders a capability's chain from persona to fixture, with its gaps.
import type { Document } from '../../../core/document.js';
import { groupBy } from '../../../core/order.js';
import { renderGraphFigure, type FigureOptions } from '../../../diagrams/figure.js';
import type { GraphEdge, GraphNode, Tone } from '../../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { badge, heading, paragraph } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import { proseTable } from '../../../render/tables.js';
import { findCapabilityMembers, findChainNeighbours, includeCounterparts } from '../links/chain.js';
import { getLinkTargetTypes } from '../readers/link-keys.js';
import { getShortTitle, renderLinkList } from './links.js';

const CHAIN = ['persona', 'journey', 'story', 'feature', 'fixture'];
const TONES: Tone[] = ['warning', 'accent', 'success', 'primary', 'default'];

interface ChainGap {
  document: Document;
  missing: string;
  before: boolean;
}

function getChainRank({ type }: Document): number {
  return CHAIN.findIndex((kind) => getLinkTargetTypes(kind)?.includes(type));
}

/**
 * Returns the listed documents whose type is part of the chain, and the fixtures of the listed
 * features.
 */
function collectChainMembers({ document, spec }: ContentBuilder): Document[] {
  const listed = findCapabilityMembers(document, spec).filter(
    (member) => getChainRank(member) !== -1,
  );
  const fixtures = listed.flatMap((member) =>
    member.type === 'feature' ? findChainNeighbours(member, 'fixture', spec) : [],
  );
  const all = new Set([...listed, ...fixtures]);
  // A feature written in both formats is drawn once.
  const isDuplicate = (member: Document): boolean =>
    member.format === 'mdoc' &&
    includeCounterparts(member, spec).some((other) => other !== member && all.has(other));
  return [...all]
    .filter((member) => !isDuplicate(member))
    .sort((a, b) => getChainRank(a) - getChainRank(b));
}

function findChainGaps(members: readonly Document[], { spec }: ContentBuilder): ChainGap[] {
  return members.flatMap((document) =>
    [-1, 1].flatMap((step) => {
      const missing = CHAIN[getChainRank(document) + step];
      const isGap =
        missing !== undefined && findChainNeighbours(document, missing, spec).length === 0;
      return isGap ? { document, missing, before: step < 0 } : [];
    }),
  );
}

function toGraphNode(document: Document, page: ContentBuilder): GraphNode {
  const { ref, type } = document;
  const label = getShortTitle(document);
  return {
    id: ref,
    label,
    caption: type,
    tone: TONES[getChainRank(document)],
    href: page.href(document),
  };
}

export function buildChainFigureOptions(page: ContentBuilder): FigureOptions | undefined {
  const members = collectChainMembers(page);
  const memberSet = new Set(members);
  const nodes = new Map(members.map((member) => [member.ref, toGraphNode(member, page)]));
  const edges = new Map<string, GraphEdge>();
  const connect = (from: string, to: string, edgeStyle?: Partial<GraphEdge>): void =>
    void edges.set(`${from} ${to}`, { from, to, ...edgeStyle });
  for (const member of members) {
    for (const step of [-1, 1]) {
      const linked = findChainNeighbours(
        member,
        CHAIN[getChainRank(member) + step] ?? '',
        page.spec,
      );
      const inside = linked.filter((other) => memberSet.has(other));
      // A document that the capability does not list is drawn only where the chain would otherwise
      // be broken.
      for (const other of inside.length > 0 ? inside : linked.slice(0, 1)) {
        if (!memberSet.has(other))
          nodes.set(other.ref, {
            ...toGraphNode(other, page),
            tone: 'muted',
            dashed: true,
            detail: 'not listed',
          });
        if (step < 0) connect(other.ref, member.ref);
        else connect(member.ref, other.ref);
      }
    }
  }
  const edgeStyle = { dashed: true, tone: 'danger' } as const;
  for (const { document, missing, before } of findChainGaps(members, page)) {
    const id = `${missing} for ${document.ref}`;
    nodes.set(id, { id, label: `No ${missing}`, ...edgeStyle });
    connect(before ? id : document.ref, before ? document.ref : id, edgeStyle);
  }
  if (nodes.size === 0) return undefined;
  const graph = {
    direction: 'right' as const,
    nodes: [...nodes.values()],
    edges: [...edges.values()],
  };
  return { name: page.document.ref, title: 'From persona to fixture', graph };
}

export function renderCapability(page: ContentBuilder): Child {
  const options = buildChainFigureOptions(page);
  if (!options) return [];
  const rows = [
    ...groupBy(findChainGaps(collectChainMembers(page), page), ({ missing }) => missing),
  ].map(([missing, gaps]) => [
    badge(`No ${missing}`, 'gap'),
    renderLinkList(gaps.map(({ document }) => page.linkTo(document))),
  ]);
  return [
    heading(2, 'Chain'),
    renderGraphFigure(page, options),
    heading(2, 'Gaps'),
    rows.length > 0
      ? proseTable(['Gap', 'Where'], rows)
      : paragraph('None: every chain runs from a persona to a fixture.'),
  ];
}
