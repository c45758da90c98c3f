import { defineAggregate } from '../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import { blocks, details, heading, paragraph, type Child } from '../../core/elements.js';
import { groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { capitalise } from '../../core/words.js';
import { described } from '../../passes/instructions/tag-reference.js';
import { CATALOGUE } from '../../wireframe/catalogue.js';
import { CATEGORIES, type Component } from '../../wireframe/component.js';
import { readWireframe } from '../../wireframe/read.js';
import { attributesWithParts, commonAttributes } from '../../wireframe/reference.js';
import { tabbed, viewer } from '../../wireframe/viewer.js';
import { groupViewer, surface, type Surface } from './surface.js';

type Exhibit = { category: string } & ({ component: Component } | { widget: Surface });

function exhibit(component: Component, page: ContentBuilder): Child {
  const { name, description, examples = {} } = component;
  const viewers = Object.entries(examples).map(([label, source]) => {
    const wireframe = readWireframe(source, () => undefined);
    const title = `${capitalise(name)}: ${label.toLowerCase()}`;
    const device = { title, bare: true };
    return viewer({ name: `${name}-${label}`, title, label, wireframe, device }, page);
  });
  const reference = blocks(attributesWithParts(component));
  return [
    heading(2, name),
    paragraph(described(description)),
    tabbed(capitalise(name), viewers),
    reference.length > 0 && details('Attributes', reference),
  ];
}

/** A project that draws nothing is spared the pages, unless its own sidebar asks for them. */
function isWanted(spec: Spec): boolean {
  const listed = spec.config.sidebar.entries?.some(([id]) => id === 'showroom');
  return listed === true || spec.items(surface).length > 0;
}

export const showroom = defineAggregate<Exhibit>({
  id: 'showroom',
  title: 'Component Gallery',
  description: 'The components that wireframes are drawn with.',
  collect(spec) {
    if (!isWanted(spec)) return [];
    const widgets = spec.items(surface).filter(({ tag }) => tag.attributes.type !== 'screen');
    return [
      ...CATEGORIES.flatMap((category) =>
        CATALOGUE[category]
          .filter(({ examples }) => examples)
          .map((component) => ({ category, component })),
      ),
      ...widgets.map((widget) => ({ category: 'widgets', widget })),
    ];
  },
  parts: (exhibits) =>
    [...groupBy(exhibits, ({ category }) => category)].map(([category, entries]) => ({
      slug: `showroom/${category}`,
      title: capitalise(category),
      entries,
    })),
  overview: () =>
    blocks(
      heading(2, 'Common attributes'),
      paragraph('Every component takes these.'),
      commonAttributes(),
    ),
  render(exhibits, page) {
    const widgets = exhibits.flatMap((each) => ('widget' in each ? [each.widget] : []));
    return blocks(
      exhibits.map((each) =>
        'widget' in each ? groupViewer(each.widget, widgets, page) : exhibit(each.component, page),
      ),
    );
  },
});
