import { defineAggregate } from '../../core/aggregate-processor.js';
import { groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { capitalise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { details, heading, paragraph } from '../../render/elements.js';
import { renderCodeSpans } from '../../render/item-parts.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { renderGroupViewer, surface, type Surface } from './surface.js';
import { CATEGORIES, type Component } from './wireframe/base/component.js';
import { CATALOGUE } from './wireframe/catalogue.js';
import { readWireframe } from './wireframe/read.js';
import { renderCommonAttributes, renderComponentAttributes } from './wireframe/reference.js';
import { renderViewerTabs, viewer } from './wireframe/viewer.js';

type ShowroomEntry = { category: string } & ({ component: Component } | { widget: Surface });

function renderComponent(component: Component, page: ContentBuilder): Child {
  const { name, description, examples = {} } = component;
  const viewers = Object.entries(examples).map(([label, source]) => {
    const wireframe = readWireframe(source, () => undefined);
    const title = `${capitalise(name)}: ${label.toLowerCase()}`;
    const device = { title, bare: true };
    return viewer({ name: `${name}-${label}`, title, label, wireframe, device }, page);
  });
  const reference = toBlockContent(renderComponentAttributes(component));
  return [
    heading(2, name),
    paragraph(renderCodeSpans(description)),
    renderViewerTabs(capitalise(name), viewers),
    reference.length > 0 && details('Attributes', reference),
  ];
}

/** A project without surfaces gets no showroom pages, unless its sidebar lists them. */
function isShowroomNeeded(spec: Spec): boolean {
  const listed = spec.config.sidebar.entries?.some(([id]) => id === 'showroom');
  return listed === true || spec.items(surface).length > 0;
}

export const showroom = defineAggregate<ShowroomEntry>({
  id: 'showroom',
  title: 'Component Gallery',
  description: 'The components that wireframes are drawn with.',
  collect(spec) {
    if (!isShowroomNeeded(spec)) return [];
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
  parts: (showroomEntries) =>
    [...groupBy(showroomEntries, ({ category }) => category)].map(([category, entries]) => ({
      slug: `showroom/${category}`,
      title: capitalise(category),
      entries,
    })),
  overview: () =>
    toBlockContent(
      heading(2, 'Common attributes'),
      paragraph('Every component takes these.'),
      renderCommonAttributes(),
    ),
  render(showroomEntries, page) {
    const widgets = showroomEntries.flatMap((each) => ('widget' in each ? [each.widget] : []));
    return toBlockContent(
      showroomEntries.map((each) =>
        'widget' in each
          ? renderGroupViewer(each.widget, widgets, page)
          : renderComponent(each.component, page),
      ),
    );
  },
});
