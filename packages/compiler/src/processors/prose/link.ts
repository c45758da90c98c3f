import { z } from 'zod';
import { ref } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition } from '../../core/tag.js';
import { isSafeUrl } from '../../core/urls.js';
import { hyperlink } from '../../render/elements.js';
import { toNodes, toPhrasingContent } from '../../render/markdown/children.js';

export const link = defineTag({
  name: 'link',
  description: 'A checked link. Its text is the body, else the title of its target.',
  diff: { asProse: true },
  attributes: z.object({
    ref: ref().optional().describe('A document or item, as `type/id` or `type/id#item`'),
    url: z.string().optional().describe('An address outside the spec'),
  }),
  inline: true,
  parse(tag, { report }) {
    const { url } = tag.attributes;
    if (Object.keys(tag.attributeAt).every((name) => name === 'scope')) {
      report({
        code: 'missing-attribute',
        at: tag.at,
        message: 'The link has no target.',
        hint: 'Add ref="type/id" or url="https://…".',
      });
    } else if (url && !isSafeUrl(url)) {
      const message = 'A link cannot use this kind of address.';
      report({
        code: 'invalid-value',
        at: getAttributePosition(tag, 'url'),
        message,
        hint: 'Use an http, https or mailto address.',
      });
    }
  },
  prose(tag, bundle) {
    const [found] = bundle.spec.links(bundle.document, tag, 'link');
    const label = toPhrasingContent(bundle.prose(tag.children));
    const url = found ? found.target?.ref : tag.attributes.url;
    if (label.length === 0) return toNodes(url ?? found?.text);
    return url ? [hyperlink(url, label)] : label;
  },
  render(tag, page) {
    const [found] = page.spec.links(page.document, tag, 'link');
    const label = toPhrasingContent(page.body(tag));
    if (found) return page.link(found, label.length > 0 ? label : undefined);
    const { url = '' } = tag.attributes;
    return url ? page.render([hyperlink(url, label.length > 0 ? label : url)]) : label;
  },
  context: { when: [] },
});
