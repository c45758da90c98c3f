import { defineAggregate } from '../../core/aggregate-processor.js';
import { wordsOf } from '../../core/attributes.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { badge, card, code, facts, joined, type Child } from '../../core/elements.js';
import { textOfScalar, type Scalar } from '../../core/json.js';
import { compareLabels } from '../../core/order.js';
import { domainSections } from './by-domain.js';

function defaultOf({ tag }: Item): Scalar | undefined {
  return tag.attributes.default as Scalar | undefined;
}

function settingCard(setting: Item, page: ContentBuilder): Child {
  const { document, tag } = setting;
  const value = defaultOf(setting);
  return card(
    {
      title: page.linkTo(setting, code(tag.id ?? setting.title)),
      badges: badge(textOfScalar(tag.attributes.type), 'kind'),
    },
    page.within(document).body(tag),
    facts([
      ['Default', value !== undefined && code(String(value) || '""')],
      ['Options', joined(wordsOf(tag.attributes.options ?? '').map(code))],
      ['Declared in', page.linkTo(document)],
    ]),
  );
}

export const settingsAggregate = defineAggregate<Item>({
  id: 'settings',
  title: 'Settings',
  description: 'Everything that can be configured, with its type and its default.',
  collect: (spec) => spec.items('setting').toSorted((a, b) => compareLabels(a.title, b.title)),
  render: (settings, page) =>
    domainSections(settings, page, (group) => group.map((setting) => settingCard(setting, page))),
  bundle: (settings, spec) =>
    settings.map((setting) => ({
      sourceId: setting.document.ref,
      id: setting.tag.id,
      type: textOfScalar(setting.tag.attributes.type),
      default: defaultOf(setting),
      options: wordsOf(setting.tag.attributes.options ?? ''),
      text: markdownOf(setting, spec),
    })),
});
