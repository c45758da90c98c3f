import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Item } from '../../core/edge.js';
import { compareLabels } from '../../core/order.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { code, joinChildren, paragraph } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';
import { proseTable } from '../../render/tables.js';
import { renderDomainSections } from './by-domain.js';
import { setting } from './setting.js';

type SettingItem = Item<{
  type: string;
  default?: string | number | boolean | undefined;
  options?: string[] | undefined;
}>;

function renderSettingRow(item: SettingItem, page: ContentBuilder): Child[] {
  const { type, options = [], default: value } = item.tag.attributes;
  return [
    page.linkTo(item, code(item.title)),
    type,
    value !== undefined && code(String(value) || '""'),
    [
      page.within(item.document).body(item.tag),
      options.length > 0 && paragraph('One of ', joinChildren(options.map(code))),
    ],
  ];
}

export const settingsAggregate = defineAggregate<SettingItem>({
  id: 'settings',
  title: 'Settings',
  description: 'Everything that can be configured, with its type and its default.',
  collect: (spec) => spec.items(setting).toSorted((a, b) => compareLabels(a.title, b.title)),
  render: (settings, page) =>
    renderDomainSections(settings, page, (group) =>
      proseTable(
        ['Setting', 'Type', 'Default', 'Description'],
        group.map((item) => renderSettingRow(item, page)),
      ),
    ),
  bundle: (settings, spec) =>
    settings.map((item) => {
      const { type, options, default: value } = item.tag.attributes;
      const text = markdownOf(item, spec);
      return { sourceId: item.document.ref, id: item.tag.id, type, default: value, options, text };
    }),
});
