import { defineAggregate } from '../core/aggregate-processor.js';
import type { ContentBuilder } from '../core/content-builder.js';
import type { Item } from '../core/edge.js';
import { code, heading, nodesOf, table, type Child } from '../core/elements.js';
import { uniqueBy } from '../core/order.js';
import { figure, type FigureOptions } from './figure.js';
import { diagramOf } from './generated.js';
import { allTriggers, homeOf, topologyGraph, type Trigger } from './topology.js';

/** A page for one domain shares the drawing on that domain's own page. */
function optionsFor(triggers: Trigger[], page: ContentBuilder): FigureOptions {
  const { spec } = page;
  const [home, ...others] = new Set(triggers.map((trigger) => homeOf(trigger, spec)));
  const domain = others.length === 0 ? spec.document(`domain/${home}`) : undefined;
  const options = domain && diagramOf(domain, spec);
  return (
    options ?? {
      name: 'autoflow',
      title: 'What sets off what',
      graph: topologyGraph(triggers, page),
    }
  );
}

export const autoflow = defineAggregate<Trigger>({
  id: 'autoflow',
  title: 'Reactive Topology',
  description: 'Actions, events and policies as one graph, from flows, policies and components.',
  collect: (spec) => spec.memo(allTriggers),
  render(triggers, page) {
    const name = (item: Item): Child => page.linkTo(item, code(item.tag.id ?? item.tag.name));
    const rows = uniqueBy(triggers, ({ document, from, to, policy, outcome }) =>
      [document.ref, from.ref, to.ref, policy?.ref, outcome].join(' '),
    ).map(({ document, from, to, policy, outcome }) => [
      name(from),
      outcome,
      name(to),
      policy ? ['Policy ', name(policy)] : page.linkTo(document),
    ]);
    return nodesOf([
      figure(page, {
        ...optionsFor(triggers, page),
        text: 'The table below lists each connection.',
      }),
      heading(2, 'Connections'),
      table(['From', 'Outcome', 'To', 'Declared by'], rows),
    ]);
  },
});
