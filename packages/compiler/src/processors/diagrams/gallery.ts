import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Document } from '../../core/document.js';
import { groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { attachGraphDrawings, type FigureOptions } from '../../diagrams/figure.js';
import { BundleBuilder } from '../../render/bundle-builder.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { block, heading, inline, line } from '../../render/elements.js';
import { toNodes, type Child } from '../../render/markdown/children.js';
import { buildChainFigureOptions, buildLifecycleFigureOptions } from '../artifacts/index.js';
import { getErFigureOptions, model } from '../domains/index.js';
import {
  buildDiagramSourceRow,
  diagram,
  renderAuthoredFigure,
  type DiagramTag,
} from './diagram-tag.js';
import { getDocumentDiagram, hasDiagram } from './generated.js';

interface AuthoredDiagram {
  document: Document;
  tag: DiagramTag;
}

interface GeneratedDiagram {
  document: Document;
  group: string;
  /** The id of the heading above the diagram on its document's page. */
  anchor: string | undefined;
  /**
   * Omitted when `getDocumentDiagram` can supply the options, so that listing the gallery builds no
   * graph.
   */
  options?: FigureOptions;
}

const GROUPS: Record<string, [group: string, anchor: string]> = {
  flow: ['Flows', 'diagram'],
  domain: ['Topologies', 'topology'],
  blueprint: ['Wiring', 'wiring'],
  model: ['Lifecycles', 'lifecycle'],
  capability: ['Capabilities', 'chain'],
};

function listArtifactDiagrams(spec: Spec): [Document, FigureOptions | undefined][] {
  const page = new ContentBuilder(spec);
  return [...spec.ofType('model'), ...spec.ofType('capability')].map((document) => [
    document,
    document.type === 'model'
      ? buildLifecycleFigureOptions(document)
      : buildChainFigureOptions(page.within(document)),
  ]);
}

function listGeneratedDiagrams(spec: Spec): GeneratedDiagram[] {
  const models = spec.items(model).flatMap(({ document, tag, anchor }) =>
    tag.parsed?.tables.length
      ? [
          {
            document,
            group: 'Data models',
            anchor,
            options: getErFigureOptions(tag.parsed, new ContentBuilder(spec).within(document)),
          },
        ]
      : [],
  );
  const entry = (document: Document, options?: FigureOptions): GeneratedDiagram => {
    const [group = '', anchor] = GROUPS[document.type] ?? [];
    return { document, group, anchor, options };
  };
  const own = spec.documents
    .filter((document) => hasDiagram(document, spec))
    .map((document) => entry(document));
  const artifacts = listArtifactDiagrams(spec).flatMap(([document, options]) =>
    options?.graph.nodes.length ? [entry(document, options)] : [],
  );
  return [...models, ...own, ...artifacts];
}

function renderThumbnail(
  { document, anchor, ...entry }: GeneratedDiagram,
  page: ContentBuilder,
): Child {
  const options = entry.options ?? getDocumentDiagram(document, page.spec);
  const src = options && attachGraphDrawings(page, options)[0]?.url;
  const href = page.url(page.spec.slugOf(document), anchor);
  const picture = inline('img', { src, alt: '', loading: 'lazy' });
  return (
    src &&
    line('a', { class: 'ss-diagram-thumbnail', href }, picture, inline('span', {}, document.title))
  );
}

export const gallery = defineAggregate<AuthoredDiagram | GeneratedDiagram>({
  id: 'diagrams',
  title: 'Diagrams',
  description: 'Every diagram: those drawn by hand, and those made from the spec.',
  journal: true,
  // Agents get no generated diagrams, because they already have the steps, tables and components
  // that those are made from.
  collect: (spec) => [
    ...spec.items(diagram),
    ...(spec.audience === 'agent' ? [] : listGeneratedDiagrams(spec)),
  ],
  render(entries, page) {
    const authored = entries.filter((entry) => 'tag' in entry);
    const groups = groupBy(
      entries.filter((entry) => 'group' in entry),
      ({ group }) => group,
    );
    return toNodes([
      [...groups].map(([group, members]) => [
        heading(2, group),
        block(
          'div',
          'ss-diagram-gallery not-content',
          members.map((entry) => renderThumbnail(entry, page)),
        ),
      ]),
      groups.size > 0 && authored.length > 0 && heading(2, 'Drawn by hand'),
      authored.map(({ document, tag }) => {
        const documentBuilder = page.within(document);
        const origin = inline(
          'span',
          'ss-diagram-origin',
          page.linkTo(documentBuilder.item(tag), document.title),
        );
        return renderAuthoredFigure(tag, documentBuilder, [' ', origin]);
      }),
    ]);
  },
  bundle: (entries, spec) =>
    entries
      .filter((entry) => 'tag' in entry)
      .map(({ document, tag }) => ({
        sourceId: document.ref,
        ...tag.attributes,
        ...buildDiagramSourceRow(tag, new BundleBuilder(spec, document)),
      })),
});
