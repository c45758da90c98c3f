import { z } from 'zod';
import { common, defineComponent, pug, variants } from '../base/component.js';
import { createElement } from '../base/element.js';
import { glyph } from '../base/icons.js';
import { box, text } from '../base/primitives.js';

export const nav = defineComponent({
  name: 'nav',
  description: 'The main ways through a product. Its caption is the name of the product or screen.',
  attributes: common.extend({ variant: variants(['top', 'bottom', 'vertical']) }),
  examples: {
    Top: pug(
      'nav Atlas',
      '  item(active) Maps',
      '  item Trips',
      '  item Saved',
      '  avatar(size="sm") Guest User',
    ),
    Bottom: pug(
      'nav(variant="bottom")',
      '  item(icon="house" active) Home',
      '  item(icon="search") Search',
      '  item(icon="user") Profile',
    ),
    Vertical: pug(
      'nav(variant="vertical" width=220)',
      '  item(icon="layout-dashboard" active) Dashboard',
      '  item(icon="users") People',
      '  item(icon="settings") Settings',
    ),
  },
  draw: ({ root, caption, pen, element }) =>
    root(text('wf-nav__title', caption), pen.body(element)),
});

export const menu = defineComponent({
  name: 'menu',
  description: 'An open list of commands.',
  attributes: common,
  examples: {
    Default: pug(
      'menu',
      '  item(icon="pencil") Rename',
      '  item(icon="copy" value="Ctrl D") Duplicate',
      '  item(icon="share" disabled) Share',
      '  divider',
      '  item(icon="trash-2" variant="danger") Delete',
    ),
  },
  draw: ({ root, caption, pen, element }) => root(text('wf-hint', caption), pen.body(element)),
});

export const modal = defineComponent({
  name: 'modal',
  description: 'A dialog over the rest of the screen. Its caption is its title.',
  attributes: common.extend({
    variant: variants(['dialog', 'sheet']),
    open: z
      .boolean()
      .default(true)
      .describe('With `false` it stands among the other elements, and covers none'),
  }),
  examples: {
    Dialog: pug(
      'placeholder(variant="text" lines=6)',
      'modal Delete this file?',
      '  text It cannot be brought back.',
      '  row(align="end")',
      '    button(variant="ghost") Keep',
      '    button(variant="danger") Delete',
    ),
    Sheet: pug(
      'placeholder(variant="map" height=260)',
      'modal(variant="sheet") Share this place',
      '  button(variant="primary" width="full" icon="link") Copy link',
    ),
  },
  draw({ root, caption, values, pen, element }) {
    const drawing = root(
      box('wf-modal__head', text('wf-modal__title', caption), glyph('x')),
      pen.body(element),
    );
    return values.open ? pen.overlay(drawing) : drawing;
  },
});

export const breadcrumb = defineComponent({
  name: 'breadcrumb',
  description: 'The way from the start to this screen: children, or text with slashes in it.',
  attributes: common.extend({
    items: z.array(z.string()).optional().describe('Its entries with commas between them'),
  }),
  examples: {
    Default: pug('breadcrumb', '  item(icon="house") Home', '  item Library', '  item Glazes'),
  },
  draw({ root, caption, values, pen, element }) {
    const listed = [...caption.split(/ [/>›] /), ...(values.items ?? [])]
      .filter(Boolean)
      .map((label) => createElement('item', element.at, { text: label }));
    const crumbs = pen
      .body({ ...element, children: [...listed, ...element.children] })
      .filter(Boolean);
    return root(crumbs.map((crumb, index) => [index > 0 && glyph('chevron-right'), crumb]));
  },
});
