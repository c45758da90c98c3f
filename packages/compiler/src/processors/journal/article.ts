import { z } from 'zod';
import { eachNode } from '../../core/ast-walker.js';
import { categoryLabel } from '../../core/categories.js';
import type { Config } from '../../core/config.js';
import type { Document } from '../../core/document.js';
import {
  badge,
  block,
  blocks,
  facts,
  inline,
  joined,
  line,
  nodesOf,
  type Child,
} from '../../core/elements.js';
import { defineDocumentType, defineSection } from '../../core/plugin.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content } from '../../core/tag.js';
import { draftNote, otherKeys, pageLead, tagLinks } from '../../passes/public/page-header.js';
import { rootId, typeOf } from '../roots.js';
import { time } from './long-date.js';

const WORDS_A_MINUTE = 220;
/** Chinese and Japanese have no spaces, and are read about twice as many signs a minute. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{P}]\S*/gu;

export const article = defineTag({
  name: 'article',
  description: 'Free-form writing: research, a decision, a look back.',
  parents: ['document'],
  attributes: z.object({ id: rootId }),
});

export const articleType = defineDocumentType({ ...typeOf(article), journal: true });

function minutesToRead({ body }: Document): number {
  let words = 0;
  eachNode(body, (node) => {
    if (node.type === 'text') words += node.value.match(WORD)?.length ?? 0;
  });
  return Math.max(1, Math.round(words / WORDS_A_MINUTE));
}

/** Category, date and length, on one line. Lists leave the author out, to fit a phone. */
export function byline(document: Document, config: Config, author?: string): Content {
  const { category, date } = document;
  const parts: Child[] = [
    category && inline('span', 'ss-category', categoryLabel(category, config)),
    time(date),
    author,
    `${minutesToRead(document)}\u00a0min\u00a0read`,
  ];
  const shown = parts.filter((part) => nodesOf(part).length > 0);
  return line('div', 'ss-byline', joined(shown, ' · '));
}

/** An article opens like a post on a blog, where a spec's page opens with badges and facts. */
export const articleHeader = defineSection({
  applies: ({ type }) => type === article.name,
  header(document, page) {
    const { status } = document;
    const pending = status && !/^(draft|published|done)$/i.test(status);
    const [domain] = page.spec.links(document, undefined, 'domain');
    return blocks(
      pageLead(document, page),
      block(
        'div',
        'ss-article-meta',
        byline(document, page.spec.config, document.author),
        pending && line('div', {}, badge(status, 'status')),
        tagLinks(document, page),
      ),
      draftNote(document),
      facts([['Domain', domain && page.link(domain)], ...otherKeys(document)]),
    );
  },
});
