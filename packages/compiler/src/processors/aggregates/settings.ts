import { defineAggregate } from '../../core/aggregate-processor.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { code, joined, paragraph, type Child } from '../../core/elements.js';
import { compareLabels } from '../../core/order.js';
import { proseTable } from '../../core/tables.js';
import { setting } from '../setting.js';
import { domainSections } from './by-domain.js';

type Setting = Item<{
  type: string;
  default?: string | number | boolean | undefined;
  options?: string[] | undefined;
}>;

function row(item: Setting, page: ContentBuilder): Child[] {
  const { type, options = [], default: value } = item.tag.attributes;
  return [
    page.linkTo(item, code(item.title)),
    type,
    value !== undefined && code(String(value) || '""'),
    [
      page.within(item.document).body(item.tag),
      options.length > 0 && paragraph('One of ', joined(options.map(code))),
    ],
  ];
}

export const settingsAggregate = defineAggregate<Setting>({
  id: 'settings',
  title: 'Settings',
  description: 'Everything that can be configured, with its type and its default.',
  collect: (spec) => spec.items(setting).toSorted((a, b) => compareLabels(a.title, b.title)),
  render: (settings, page) =>
    domainSections(settings, page, (group) =>
      proseTable(
        ['Setting', 'Type', 'Default', 'Description'],
        group.map((item) => row(item, page)),
      ),
    ),
  bundle: (settings, spec) =>
    settings.map((item) => {
      const { type, options, default: value } = item.tag.attributes;
      const text = markdownOf(item, spec);
      return { sourceId: item.document.ref, id: item.tag.id, type, default: value, options, text };
    }),
});
