import { z } from 'zod';
import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Item } from '../../core/edge.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, heading, hyperlink, inline, joinChildren, line } from '../../render/elements.js';
import { toBlockContent, toNodes, type Child } from '../../render/markdown/children.js';
import { getItemElementHref, getTagElementId } from './common/anchors.js';
import { validateWebUrl } from './common/web-url.js';
import { getWorkUrl } from './common/work.js';
import { getWorkCatalogue } from './works/catalogue.js';
import { renderCiteLink, workKey } from './works/citation.js';
import { formatAllAuthors } from './works/names.js';

const attributes = z.object({
  author: z.string().optional().describe('Who said it'),
  source: z.string().optional().describe('The title of the work that it comes from'),
  url: z.string().optional().describe('The web address of that work'),
  key: workKey.optional().describe('Cites a work, which fills in the three above'),
});

type QuoteTag = Tag<z.infer<typeof attributes>, string | undefined>;
type Attribution = Record<'author' | 'source' | 'url', string | undefined>;

function getAttribution({ attributes: own, parsed: url }: QuoteTag, spec: Spec): Attribution {
  const work = getWorkCatalogue(spec).find(own.key)?.work;
  return {
    author: own.author || (work && formatAllAuthors(work)) || undefined,
    source: own.source || work?.title,
    url: url ?? (work && getWorkUrl(work)),
  };
}

function renderSource({ source, url }: Attribution): Child {
  const title = source && inline('cite', {}, source);
  return url ? hyperlink(url, title || new URL(url).hostname) : title;
}

function figure(tag: QuoteTag, caption: Child[], page: ContentBuilder): Content {
  const parts = caption.filter((part) => toNodes(part).length > 0);
  return block(
    'figure',
    { class: 'ss-quote', id: page.atHome && getTagElementId(tag) },
    block('blockquote', { cite: getAttribution(tag, page.spec).url }, page.body(tag)),
    parts.length > 0 && line('figcaption', {}, joinChildren(parts, ' · ')),
  );
}

export const quote = defineTag({
  name: 'quote',
  description: 'Someone else’s words, with who said them and where. The Quotes page collects them.',
  diff: { asProse: true },
  attributes,
  parse: (tag, { report }) => validateWebUrl(tag, report),
  bundlePath: 'quotes',
  context: { when: [] },
  render(tag, page) {
    const attribution = getAttribution(tag, page.spec);
    const { author } = attribution;
    const year = getWorkCatalogue(page.spec).find(tag.attributes.key, page.document)?.year;
    const cited = renderCiteLink(tag, page, year ?? 'Reference');
    return figure(tag, [author && inline('b', {}, author), renderSource(attribution), cited], page);
  },
});

type AttributedQuote = Item<QuoteTag['attributes'], QuoteTag['parsed']> & Attribution;

export const quotesAggregate = defineAggregate<AttributedQuote>({
  id: 'quotes',
  title: 'Quotes',
  description: 'What the articles quote, by author.',
  journal: true,
  collect: (spec) =>
    spec
      .items(quote)
      .map((item) => ({ ...item, ...getAttribution(item.tag, spec) }))
      .sort(
        (a, b) =>
          Number(!a.author) - Number(!b.author) || compareLabels(a.author ?? '', b.author ?? ''),
      ),
  render: (quotes, page) =>
    toBlockContent(
      [...groupBy(quotes, ({ author }) => author)].map(([author, group]) => [
        heading(2, author ?? 'Unattributed'),
        group.map((each) => {
          const origin = [
            'Quoted in ',
            hyperlink(getItemElementHref(each, page), each.document.title),
          ];
          return figure(each.tag, [renderSource(each), origin], page.within(each.document));
        }),
      ]),
    ),
  bundle: (quotes, spec) =>
    quotes.map((each) => ({
      sourceId: each.document.ref,
      author: each.author,
      source: each.source,
      url: each.url,
      key: each.tag.attributes.key,
      text: markdownOf(each, spec),
    })),
});
