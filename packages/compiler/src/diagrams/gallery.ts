import { defineAggregate } from '../core/aggregate-processor.js';
import { BundleBuilder } from '../core/bundle-builder.js';
import { ContentBuilder } from '../core/content-builder.js';
import type { Document } from '../core/document.js';
import { block, heading, inline, line, nodesOf, type Child } from '../core/elements.js';
import { groupBy } from '../core/order.js';
import type { Spec } from '../core/spec.js';
import { chainOptions } from '../processors/artifacts/pages/capability.js';
import { lifecycleOptions } from '../processors/artifacts/pages/lifecycle.js';
import { model } from '../processors/model.js';
import { authoredFigure, diagram, sourceRow, type DiagramTag } from './diagram-tag.js';
import { erOptions } from './er.js';
import { drawings, type FigureOptions } from './figure.js';
import { diagramOf, hasDiagram } from './generated.js';

interface Authored {
  document: Document;
  tag: DiagramTag;
}

interface Generated {
  document: Document;
  group: string;
  /** The id of the heading above it on its own page. */
  anchor: string | undefined;
  /** Left out where `diagramOf` gives it, so that listing the gallery builds no graph. */
  options?: FigureOptions;
}

const GROUPS: Record<string, [group: string, anchor: string]> = {
  flow: ['Flows', 'diagram'],
  domain: ['Topologies', 'topology'],
  blueprint: ['Wiring', 'wiring'],
  model: ['Lifecycles', 'lifecycle'],
  capability: ['Capabilities', 'chain'],
};

function artifactDiagrams(spec: Spec): [Document, FigureOptions | undefined][] {
  const page = new ContentBuilder(spec);
  return [...spec.ofType('model'), ...spec.ofType('capability')].map((document) => [
    document,
    document.type === 'model' ? lifecycleOptions(document) : chainOptions(page.within(document)),
  ]);
}

function generatedIn(spec: Spec): Generated[] {
  const models = spec
    .items(model)
    .flatMap(({ document, tag, anchor }) =>
      tag.parsed?.tables.length
        ? [{ document, group: 'Data models', anchor, options: erOptions(tag.parsed, document.ref) }]
        : [],
    );
  const entry = (document: Document, options?: FigureOptions): Generated => {
    const [group = '', anchor] = GROUPS[document.type] ?? [];
    return { document, group, anchor, options };
  };
  const own = spec.documents
    .filter((document) => hasDiagram(document, spec))
    .map((document) => entry(document));
  const artifacts = artifactDiagrams(spec).flatMap(([document, options]) =>
    options?.graph.nodes.length ? [entry(document, options)] : [],
  );
  return [...models, ...own, ...artifacts];
}

function thumbnail({ document, anchor, ...entry }: Generated, page: ContentBuilder): Child {
  const options = entry.options ?? diagramOf(document, page.spec);
  const src = options && drawings(page, options)[0]?.url;
  const href = page.url(page.spec.slugOf(document), anchor);
  const picture = inline('img', { src, alt: '', loading: 'lazy' });
  return (
    src &&
    line('a', { class: 'ss-diagram-thumbnail', href }, picture, inline('span', {}, document.title))
  );
}

export const gallery = defineAggregate<Authored | Generated>({
  id: 'diagrams',
  title: 'Diagrams',
  description: 'Every diagram: those drawn by hand, and those made from the spec.',
  journal: true,
  // An agent has the steps, tables and components that the generated ones are made from.
  collect: (spec) => [
    ...spec.items(diagram),
    ...(spec.audience === 'agent' ? [] : generatedIn(spec)),
  ],
  render(entries, page) {
    const authored = entries.filter((entry) => 'tag' in entry);
    const groups = groupBy(
      entries.filter((entry) => 'group' in entry),
      ({ group }) => group,
    );
    return nodesOf([
      [...groups].map(([group, members]) => [
        heading(2, group),
        block(
          'div',
          'ss-diagram-gallery not-content',
          members.map((entry) => thumbnail(entry, page)),
        ),
      ]),
      groups.size > 0 && authored.length > 0 && heading(2, 'Drawn by hand'),
      authored.map(({ document, tag }) => {
        const there = page.within(document);
        const origin = inline(
          'span',
          'ss-diagram-origin',
          page.linkTo(there.item(tag), document.title),
        );
        return authoredFigure(tag, there, [' ', origin]);
      }),
    ]);
  },
  bundle: (entries, spec) =>
    entries
      .filter((entry) => 'tag' in entry)
      .map(({ document, tag }) => ({
        sourceId: document.ref,
        ...tag.attributes,
        ...sourceRow(tag, new BundleBuilder(spec, document)),
      })),
});
