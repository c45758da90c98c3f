import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Item } from '../../core/edge.js';
import { uniqueBy } from '../../core/order.js';
import { renderGraphFigure, type FigureOptions } from '../../diagrams/figure.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { code, heading, table } from '../../render/elements.js';
import { toNodes, type Child } from '../../render/markdown/children.js';
import { getDocumentDiagram } from './generated.js';
import {
  buildTopologyGraph,
  findAllTriggers,
  getPrimaryDomainId,
  type Trigger,
} from './topology.js';

/** A page that covers a single domain reuses the drawing from that domain's own page. */
function getFigureOptions(triggers: Trigger[], page: ContentBuilder): FigureOptions {
  const { spec } = page;
  const [domainId, ...others] = new Set(
    triggers.map((trigger) => getPrimaryDomainId(trigger, spec)),
  );
  const domain = others.length === 0 ? spec.document(`domain/${domainId}`) : undefined;
  const options = domain && getDocumentDiagram(domain, spec);
  return (
    options ?? {
      name: 'autoflow',
      title: 'What sets off what',
      graph: buildTopologyGraph(triggers, page),
    }
  );
}

export const autoflow = defineAggregate<Trigger>({
  id: 'autoflow',
  title: 'Reactive Topology',
  description: 'Actions, events and policies as one graph, from flows, policies and components.',
  collect: (spec) => spec.memo(findAllTriggers),
  render(triggers, page) {
    const renderName = (item: Item): Child => page.linkTo(item, code(item.tag.id ?? item.tag.name));
    const rows = uniqueBy(triggers, ({ document, from, to, policy, outcome }) =>
      [document.ref, from.ref, to.ref, policy?.ref, outcome].join(' '),
    ).map(({ document, from, to, policy, outcome }) => [
      renderName(from),
      outcome,
      renderName(to),
      policy ? ['Policy ', renderName(policy)] : page.linkTo(document),
    ]);
    return toNodes([
      renderGraphFigure(page, {
        ...getFigureOptions(triggers, page),
        text: 'The table below lists each connection.',
      }),
      heading(2, 'Connections'),
      table(['From', 'Outcome', 'To', 'Declared by'], rows),
    ]);
  },
});
