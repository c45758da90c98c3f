import { z } from 'zod';
import { defineAggregate } from '../../core/aggregate-processor.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import {
  block,
  blocks,
  heading,
  hyperlink,
  inline,
  joined,
  line,
  nodesOf,
  type Child,
} from '../../core/elements.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { hrefOfItem, placeOf } from './places.js';
import { checkedUrl } from './web-url.js';
import { catalogueOf } from './works/catalogue.js';
import { citeLink, workKey } from './works/citation.js';
import { allAuthors } from './works/names.js';
import { addressOf } from './works/work.js';

const attributes = z.object({
  author: z.string().optional().describe('Who said it'),
  source: z.string().optional().describe('The title of the work that it comes from'),
  url: z.string().optional().describe('The web address of that work'),
  key: workKey.optional().describe('Cites a work, which fills in the three above'),
});

type QuoteTag = Tag<z.infer<typeof attributes>, string | undefined>;
type Attribution = Record<'author' | 'source' | 'url', string | undefined>;

function attributionOf({ attributes: own, parsed: url }: QuoteTag, spec: Spec): Attribution {
  const work = catalogueOf(spec).find(own.key)?.work;
  return {
    author: own.author || (work && allAuthors(work)) || undefined,
    source: own.source || work?.title,
    url: url ?? (work && addressOf(work)),
  };
}

function sourceOf({ source, url }: Attribution): Child {
  const title = source && inline('cite', {}, source);
  return url ? hyperlink(url, title || new URL(url).hostname) : title;
}

function figure(tag: QuoteTag, caption: Child[], page: ContentBuilder): Content {
  const parts = caption.filter((part) => nodesOf(part).length > 0);
  return block(
    'figure',
    { class: 'ss-quote', id: page.atHome && placeOf(tag) },
    block('blockquote', { cite: attributionOf(tag, page.spec).url }, page.body(tag)),
    parts.length > 0 && line('figcaption', {}, joined(parts, ' · ')),
  );
}

export const quote = defineTag({
  name: 'quote',
  description: 'Someone else’s words, with who said them and where. The Quotes page collects them.',
  attributes,
  parse: (tag, { report }) => checkedUrl(tag, report),
  bundlePath: 'quotes',
  render(tag, page) {
    const attribution = attributionOf(tag, page.spec);
    const { author } = attribution;
    const year = catalogueOf(page.spec).find(tag.attributes.key, page.document)?.year;
    const cited = citeLink(tag, page, year ?? 'Reference');
    return figure(tag, [author && inline('b', {}, author), sourceOf(attribution), cited], page);
  },
});

type Quoted = Item<QuoteTag['attributes'], QuoteTag['parsed']> & Attribution;

export const quotesAggregate = defineAggregate<Quoted>({
  id: 'quotes',
  title: 'Quotes',
  description: 'What the articles quote, by author.',
  journal: true,
  collect: (spec) =>
    spec
      .items(quote)
      .map((item) => ({ ...item, ...attributionOf(item.tag, spec) }))
      .sort(
        (a, b) =>
          Number(!a.author) - Number(!b.author) || compareLabels(a.author ?? '', b.author ?? ''),
      ),
  render: (quotes, page) =>
    blocks(
      [...groupBy(quotes, ({ author }) => author)].map(([author, group]) => [
        heading(2, author ?? 'Unattributed'),
        group.map((each) => {
          const origin = ['Quoted in ', hyperlink(hrefOfItem(each, page), each.document.title)];
          return figure(each.tag, [sourceOf(each), origin], page.within(each.document));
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
