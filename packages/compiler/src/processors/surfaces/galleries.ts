import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Document } from '../../core/document.js';
import { findRootTag } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { formatCount } from '../../core/words.js';
import { getDocumentSummary } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, joinChildren, line } from '../../render/elements.js';
import { renderDocumentLead } from '../../render/layout.js';
import type { Child } from '../../render/markdown/children.js';
import { getDocumentDomains, renderDomainSections } from '../domains/index.js';
import { getReferencedSurface } from './clicks.js';
import { getSurfaceTitle, getWireframe, surface, type Surface } from './surface.js';
import { stop } from './tour.js';
import { thumbnail } from './wireframe/viewer.js';

function renderPreview(picture: Surface | undefined, title: Child, ...body: Child[]): Content {
  return block(
    'div',
    'wf-preview',
    picture && thumbnail(getWireframe(picture), picture.tag.attributes.viewport),
    block('div', 'wf-preview__words', line('div', 'wf-preview__title', title), body),
  );
}

/**
 * Returns the features that a surface serves: its `feature` attribute, else the enclosing feature,
 * else those in `context`.
 */
export function getServedFeatures(item: Surface, spec: Spec): Document[] {
  const named = spec.follow(item, 'feature')?.document;
  if (named) return [named];
  if (item.document.type === 'feature') return [item.document];
  if (item.tag.attributes.feature) return [];
  const context = spec.edgesFrom(item.document).filter(({ kind }) => kind === 'context');
  return context.flatMap(({ to }) => (to.document?.type === 'feature' ? [to.document] : []));
}

function getTriggeredActions({ document, tag }: Surface, spec: Spec): string[] {
  return [...new Set(spec.links(document, tag, 'action').map(({ text }) => text))];
}

/** Renders a card for each surface, with a thumbnail and a link to it. */
export function renderSurfacePreviews(items: readonly Surface[], page: ContentBuilder): Content {
  const cards = items.map((item) => {
    const { type } = item.tag.attributes;
    const features = getServedFeatures(item, page.spec).filter(
      (each) => each !== page.state.document,
    );
    return renderPreview(
      item,
      [page.linkTo(item, getSurfaceTitle(item)), type !== 'screen' && [' ', badge(type, 'kind')]],
      features.length > 0 && joinChildren(features.map((feature) => page.linkTo(feature))),
    );
  });
  return block('div', 'wf-previews', cards);
}

export const surfacesAggregate = defineAggregate<Surface>({
  id: 'surfaces',
  title: 'Designs',
  description: 'Every wireframe of the product.',
  collect: (spec) => spec.items(surface),
  render: (items, page) =>
    renderDomainSections(items, page, (group) => renderSurfacePreviews(group, page)),
  bundle: (items, spec) =>
    items.map((item) => ({
      sourceId: item.document.ref,
      id: item.tag.id,
      title: getSurfaceTitle(item),
      type: item.tag.attributes.type,
      domain: getDocumentDomains(item.document, spec)[0],
      features: getServedFeatures(item, spec).map(({ ref }) => ref),
      actions: getTriggeredActions(item, spec),
    })),
});

function renderTourPreview(document: Document, page: ContentBuilder): Content {
  const stops = page.spec.items('stop', document);
  const root = findRootTag(document);
  const [role] = root ? page.spec.links(document, root, 'role') : [];
  return renderPreview(
    stops[0] && getReferencedSurface(stops[0], 'surface', page.spec),
    page.linkTo(document),
    renderDocumentLead(document, page),
    line('div', {}, formatCount(stops.length, 'stop'), role && [' · ', page.link(role)]),
  );
}

export const toursAggregate = defineAggregate<{ document: Document }>({
  id: 'tours',
  slug: 'tours-gallery',
  title: 'Tours',
  description: 'Guided walks through the product, a screen at a time.',
  collect: (spec) => spec.ofType('tour').map((document) => ({ document })),
  render: (tours, page) =>
    renderDomainSections(tours, page, (group) =>
      block(
        'div',
        'wf-previews',
        group.map(({ document }) => renderTourPreview(document, page)),
      ),
    ),
  bundle: (tours, spec) =>
    tours.map(({ document }) => ({
      sourceId: document.ref,
      title: document.title,
      tldr: getDocumentSummary(document, spec),
      surfaces: spec.items(stop, document).map(({ tag }) => tag.attributes.surface),
    })),
});
