import { z } from 'zod';
import { FILE_START } from '../../../../core/position.js';
import { block } from '../../../../render/elements.js';
import type { Child } from '../../../../render/markdown/children.js';
import {
  buildPugExample,
  common,
  defineComponent,
  flag,
  iconName,
  optionalText,
  pug,
  variants,
  type ElementRenderer,
} from '../base/component.js';
import { createElement, type WireElement } from '../base/element.js';
import { glyph } from '../base/icons.js';
import { box, boxIfAny, text } from '../base/primitives.js';

function cell(content: WireElement | undefined, column: WireElement | undefined): WireElement {
  const align = column?.values.align;
  const children = content ? [content] : [];
  return createElement('stack', FILE_START, { values: align ? { align } : {}, children });
}

/** Returns the cells of a table `row`: its text split at `|`, followed by its children. */
function getRowCells(row: WireElement): WireElement[] {
  const texts = row.text ? row.text.split('|') : [];
  return [
    ...texts.map((part) => createElement('text', row.at, { text: part.trim() })),
    ...row.children,
  ];
}

function drawRows(
  rows: WireElement[],
  columns: WireElement[],
  blanks: number,
  pen: ElementRenderer,
): Child {
  const createCells = (contents: (WireElement | undefined)[]): WireElement[] =>
    Array.from({ length: Math.max(contents.length, columns.length) }, (_, index) =>
      cell(contents[index], columns[index]),
    );
  const depth = Math.max(0, ...columns.map(({ children }) => children.length));
  if (depth + rows.length === 0) {
    const blank = columns.map(() => box('wf-stack', box('wf-skeleton')));
    return Array.from({ length: blanks }, () => block('div', 'wf-row', blank));
  }
  return [
    Array.from({ length: depth }, (_, index) =>
      block(
        'div',
        'wf-row',
        createCells(columns.map(({ children }) => children[index])).map((each) => pen.draw(each)),
      ),
    ),
    rows.map((row) => pen.draw({ ...row, text: '', children: createCells(getRowCells(row)) })),
  ];
}

export const table = defineComponent({
  name: 'table',
  description:
    'Columns, then rows. The cells of a `row` are its text between bars, then its children.',
  attributes: common.extend({
    variant: variants(['default', 'striped']),
    rows: z
      .number()
      .int()
      .min(0)
      .max(50)
      .default(3)
      .describe('How many blank rows, up to 50, stand in for missing ones'),
  }),
  examples: {
    Default: pug(
      'table',
      '  column Invoice',
      '  column(align="end") Amount',
      '  column Status',
      '  row March | 48.00',
      '    badge(variant="success") Paid',
      '  row April | 112.50',
      '    badge(variant="warning") Due',
    ),
    Blank: buildPugExample(
      'table(variant="striped" rows=4)',
      ['Name', 'Role', 'Joined'],
      (name) => `column ${name}`,
    ),
  },
  draw({ root, caption, values, pen, element }) {
    const findChildren = (name: string): WireElement[] =>
      element.children.filter((child) => child.component === name);
    const columns = findChildren('column');
    const others = element.children.filter(
      ({ component }) => component !== 'column' && component !== 'row',
    );
    const head = boxIfAny(
      'wf-table__head',
      columns.map((each) => pen.draw({ ...each, children: [] })),
    );
    return root(
      text('wf-caption', caption),
      block(
        'div',
        'wf-table__grid',
        head,
        drawRows(findChildren('row'), columns, values.rows, pen),
      ),
      pen.body({ ...element, children: others }),
    );
  },
});

export const column = defineComponent({
  name: 'column',
  description: 'The head of a column. Its children, if it has any, are its cells.',
  parents: ['table'],
  attributes: common.extend({ sortable: flag('Shows arrows for sorting') }),
  draw: ({ root, caption, values, pen, element }) =>
    root(text('', caption), values.sortable && glyph('chevrons-up-down'), pen.body(element)),
});

const LIST_VARIANTS = ['default', 'bullet', 'ordered'] as const;

export const list = defineComponent({
  name: 'list',
  description: 'Items under one another.',
  attributes: common.extend({ variant: variants(LIST_VARIANTS) }),
  examples: {
    Default: pug(
      'list',
      '  item(icon="wifi" value="Studio" chevron) Network',
      '  item(icon="bell" subtitle="Sounds and banners" chevron) Alerts',
      '  item(icon="moon") Quiet hours',
      '    switch(checked)',
    ),
    Markers: buildPugExample('grid', LIST_VARIANTS.slice(1), (name) =>
      buildPugExample(
        `list(variant="${name}")`,
        ['Wedge', 'Throw', 'Trim'],
        (word) => `item ${word}`,
      ),
    ),
  },
  draw: ({ root, caption, pen, element }) =>
    root(text('wf-caption', caption), box('wf-list__items', pen.body(element))),
});

export const item = defineComponent({
  name: 'item',
  description: 'One entry. Its children stand at its far end.',
  parents: ['list', 'nav', 'menu', 'breadcrumb', 'sidebar', 'column'],
  attributes: common.extend({
    variant: variants(['default', 'danger']),
    icon: iconName('An icon before the caption'),
    subtitle: optionalText('A line under the caption'),
    value: optionalText('Quiet text at its far end'),
    href: optionalText('Where the product would go. It is not drawn'),
    chevron: flag('Shows that it leads further'),
    active: flag('Marks it as the current one'),
    disabled: flag('Greys it out'),
  }),
  draw: ({ root, caption, values, pen, element }) =>
    root(
      glyph(values.icon),
      boxIfAny('wf-item__words', text('', caption), text('wf-hint', values.subtitle)),
      text('wf-item__value', values.value),
      pen.body(element),
      values.chevron && box('wf-item__chevron', glyph('chevron-right')),
    ),
});
