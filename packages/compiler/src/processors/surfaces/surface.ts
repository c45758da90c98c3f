import type { Code } from 'mdast';
import { z } from 'zod';
import { findCodeFence } from '../../core/ast-walker.js';
import { ref, slug } from '../../core/attributes.js';
import type { Item, Target } from '../../core/edge.js';
import { uniqueBy } from '../../core/order.js';
import type { Position } from '../../core/position.js';
import { defineTag, type ParseContext } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, facts, joinChildren } from '../../render/elements.js';
import { addElements } from './element-tables.js';
import { eachElement, type Wireframe } from './wireframe/base/element.js';
import { readWireframe } from './wireframe/read.js';
import { renderViewerTabs, viewer, VIEWPORTS, type Device } from './wireframe/viewer.js';

const attributes = z.object({
  id: slug.describe('Names it across the project, such as `booking-form`'),
  title: z.string().optional().describe('What readers see above it'),
  feature: ref('feature').optional().describe('The feature that it serves'),
  type: z
    .enum(['screen', 'widget', 'atomic'])
    .default('screen')
    .describe('A whole screen, a part that is used on several, or one small control'),
  group: z.string().optional().describe("A file's surfaces of one group are tabs of one viewer"),
  label: z.string().optional().describe('The caption of its tab'),
  viewport: z
    .enum(VIEWPORTS)
    .optional()
    .describe('The width that it is drawn for, until the reader chooses another'),
});

type Attributes = z.infer<typeof attributes>;
export type Surface = Item<Attributes, Wireframe>;

const NO_WIREFRAME: Wireframe = { source: '', elements: [], broken: true };

function findPugFence(tag: Tag<unknown>): Code | undefined {
  return findCodeFence(tag, 'pug', 'jade') ?? findCodeFence(tag, '');
}

function getNotes(tag: Tag<unknown>): Content[] {
  const source = findPugFence(tag);
  return tag.children.filter((node) => node !== source);
}

export function isSurface(target: Target | undefined): target is Surface {
  return target?.tag?.name === 'surface';
}

export function getWireframe({ tag }: Surface): Wireframe {
  return tag.parsed ?? NO_WIREFRAME;
}

/** A grouped surface without a title is named by its group and its label. */
export function getSurfaceTitle({ tag, document }: Surface): string {
  const { title, label, group } = tag.attributes;
  if (title) return title;
  if (label) return group ? `${humanise(group)}: ${label}` : label;
  return !tag.id || tag.id === document.id ? document.title : humanise(tag.id);
}

export function getSurfaceDevice(item: Surface): Device {
  const { type, viewport } = item.tag.attributes;
  return { title: getSurfaceTitle(item), bare: type !== 'screen', viewport };
}

function addActionReferences(wireframe: Wireframe, start: Position, context: ParseContext): void {
  const lines = wireframe.source.split('\n');
  eachElement(wireframe.elements, ({ values, written }) => {
    const at = written.findLast(({ name }) => name === 'action')?.at;
    if (!at || !values.action) return;
    const text = String(values.action);
    const afterName = at.column - start.column + 'action'.length;
    const index = lines[at.line - start.line]?.indexOf(text, afterName) ?? -1;
    const textAt = index === -1 ? undefined : { ...at, column: start.column + index };
    context.refer({ form: 'item', types: ['action'], kind: 'action', text, at, textAt });
  });
}

/**
 * Renders a surface in its viewer. On any other page, the title links to the surface's own page.
 */
function renderSurfaceViewer(item: Surface, from: ContentBuilder): Content {
  const page = from.within(item.document);
  const { tag } = item;
  const title = getSurfaceTitle(item);
  const actions = uniqueBy(page.spec.links(item.document, tag, 'action'), ({ text }) => text);
  const relations = facts([
    ['Feature', page.links(tag, 'feature')],
    ['Triggers', joinChildren(actions.map((link) => page.link(link)))],
  ]);
  const { type, label } = tag.attributes;
  return viewer(
    {
      name: tag.id ?? item.document.id,
      title: [
        page.atHome ? title : page.linkTo(item, title),
        type !== 'screen' && [' ', badge(type, 'kind')],
      ],
      label: label ?? title,
      anchor: page.anchorOf(tag),
      wireframe: getWireframe(item),
      device: getSurfaceDevice(item),
      notes: [...page.render(getNotes(tag)), ...relations],
    },
    page,
  );
}

/** A group's viewer is rendered in place of its first surface. The other members render nothing. */
export function renderGroupViewer(
  item: Surface,
  candidates: Surface[],
  page: ContentBuilder,
): Content[] {
  const { group } = item.tag.attributes;
  if (!group) return [renderSurfaceViewer(item, page)];
  const members = candidates.filter(
    ({ tag, document }) => document === item.document && tag.attributes.group === group,
  );
  if (members[0] !== item) return [];
  const viewers = members.map((member) => renderSurfaceViewer(member, page));
  return [renderViewerTabs(humanise(group), viewers)];
}

export const surface = defineTag<Attributes, Wireframe>({
  name: 'surface',
  description: 'A wireframe of a screen or of a part of one, written in Pug.',
  parents: ['document', 'feature'],
  attributes,
  older: { for: 'feature' },
  rawBody: 'pug',
  parse(tag, context) {
    const source = findPugFence(tag);
    if (!source) {
      const hint = 'Put its elements in a fence that opens with ```pug.';
      const message = 'The surface has no wireframe.';
      context.report({ code: 'missing-fence', at: tag.at, message, hint });
      return NO_WIREFRAME;
    }
    const start = source.data?.at ?? tag.at;
    const wireframe = readWireframe(source.value, context.report, start);
    addActionReferences(wireframe, start, context);
    return wireframe;
  },
  bundlePath: 'surfaces',
  context: { group: 'visuals' },
  row(tag, row, bundle) {
    const wireframe = tag.parsed ?? NO_WIREFRAME;
    const text = bundle.markdown(getNotes(tag));
    // A wireframe that did not parse has no elements, so agents get its source instead.
    const pug = wireframe.broken && wireframe.source;
    // The row is added here rather than returned, so that `surfaces` comes before the element
    // tables.
    bundle.add('surfaces', { ...row, id: tag.id, text, pug }, { tag });
    addElements(tag, wireframe, bundle);
    return undefined;
  },
  heading: 'Surfaces',
  render(tag, page): Content[] {
    const item = page.item(tag);
    const all = page.spec.items('surface', page.document).filter((each) => isSurface(each));
    return isSurface(item) ? renderGroupViewer(item, all, page) : [];
  },
});
