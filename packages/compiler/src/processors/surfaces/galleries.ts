import { defineAggregate } from '../../core/aggregate-processor.js';
import { summaryOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import { domainsOf } from '../../core/domains.js';
import { badge, block, joined, line, type Child } from '../../core/elements.js';
import { rootOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { counted } from '../../core/words.js';
import { thumbnail } from '../../wireframe/viewer.js';
import { domainSections } from '../aggregates/by-domain.js';
import { leadOf } from '../aggregates/layout.js';
import { surfaceAt } from './clicks.js';
import { surface, titleOf, wireframeOf, type Surface } from './surface.js';
import { stop } from './tour.js';

function preview(picture: Surface | undefined, title: Child, ...body: Child[]): Content {
  return block(
    'div',
    'wf-preview',
    picture && thumbnail(wireframeOf(picture), picture.tag.attributes.viewport),
    block('div', 'wf-preview__words', line('div', 'wf-preview__title', title), body),
  );
}

/** The features that a surface serves: its `feature`, the one around it, or those in `context`. */
export function featuresServed(item: Surface, spec: Spec): Document[] {
  const named = spec.follow(item, 'feature')?.document;
  if (named) return [named];
  if (item.document.type === 'feature') return [item.document];
  if (item.tag.attributes.feature) return [];
  const context = spec.edgesFrom(item.document).filter(({ kind }) => kind === 'context');
  return context.flatMap(({ to }) => (to.document?.type === 'feature' ? [to.document] : []));
}

function actionsOf({ document, tag }: Surface, spec: Spec): string[] {
  return [...new Set(spec.links(document, tag, 'action').map(({ text }) => text))];
}

/** A picture of each surface that leads to it. */
export function previews(items: readonly Surface[], page: ContentBuilder): Content {
  const cards = items.map((item) => {
    const { type } = item.tag.attributes;
    const features = featuresServed(item, page.spec).filter((each) => each !== page.state.document);
    return preview(
      item,
      [page.linkTo(item, titleOf(item)), type !== 'screen' && [' ', badge(type, 'kind')]],
      features.length > 0 && joined(features.map((feature) => page.linkTo(feature))),
    );
  });
  return block('div', 'wf-previews', cards);
}

export const surfacesAggregate = defineAggregate<Surface>({
  id: 'surfaces',
  title: 'Designs',
  description: 'Every wireframe of the product.',
  collect: (spec) => spec.items(surface),
  render: (items, page) => domainSections(items, page, (group) => previews(group, page)),
  bundle: (items, spec) =>
    items.map((item) => ({
      sourceId: item.document.ref,
      id: item.tag.id,
      title: titleOf(item),
      type: item.tag.attributes.type,
      domain: domainsOf(item.document, spec)[0],
      features: featuresServed(item, spec).map(({ ref }) => ref),
      actions: actionsOf(item, spec),
    })),
});

function tourPreview(document: Document, page: ContentBuilder): Content {
  const stops = page.spec.items('stop', document);
  const root = rootOf(document);
  const [role] = root ? page.spec.links(document, root, 'role') : [];
  return preview(
    stops[0] && surfaceAt(stops[0], 'surface', page.spec),
    page.linkTo(document),
    leadOf(document, page),
    line('div', {}, counted(stops.length, 'stop'), role && [' · ', page.link(role)]),
  );
}

export const toursAggregate = defineAggregate<{ document: Document }>({
  id: 'tours',
  slug: 'tours-gallery',
  title: 'Tours',
  description: 'Guided walks through the product, a screen at a time.',
  collect: (spec) => spec.ofType('tour').map((document) => ({ document })),
  render: (tours, page) =>
    domainSections(tours, page, (group) =>
      block(
        'div',
        'wf-previews',
        group.map(({ document }) => tourPreview(document, page)),
      ),
    ),
  bundle: (tours, spec) =>
    tours.map(({ document }) => ({
      sourceId: document.ref,
      title: document.title,
      tldr: summaryOf(document, spec),
      surfaces: spec.items(stop, document).map(({ tag }) => tag.attributes.surface),
    })),
});
