import { z } from 'zod';
import { forEachNode } from '../../core/ast-walker.js';
import { rootId } from '../../core/attributes.js';
import type { Config } from '../../core/config.js';
import type { Document } from '../../core/document.js';
import { defineSection, toDocumentType } from '../../core/plugin.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content } from '../../core/tag.js';
import { getCategoryLabel } from '../../render/categories.js';
import { badge, block, facts, inline, joinChildren, line } from '../../render/elements.js';
import { toBlockContent, toNodes, type Child } from '../../render/markdown/children.js';
import {
  listCustomFrontMatter,
  renderDraftNote,
  renderPageSummary,
  renderTagLinks,
} from '../../render/page-header.js';
import { time } from './common/long-date.js';

const WORDS_PER_MINUTE = 220;
/**
 * Chinese and Japanese have no spaces and are read at about twice as many characters a minute, so
 * two characters count as one word.
 */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{P}]\S*/gu;

export const article = defineTag({
  name: 'article',
  description: 'Free-form writing: research, a decision, a look back.',
  parents: ['document'],
  attributes: z.object({ id: rootId }),
});

export const articleType = toDocumentType(article, {
  journal: true,
  context: { include: 'commentary' },
});

function estimateReadingMinutes({ body }: Document): number {
  let words = 0;
  forEachNode(body, (node) => {
    if (node.type === 'text') words += node.value.match(WORD)?.length ?? 0;
  });
  return Math.max(1, Math.round(words / WORDS_PER_MINUTE));
}

/**
 * Renders the category, date and reading time on one line. Lists omit the author so that the line
 * fits a phone.
 */
export function renderByline(document: Document, config: Config, author?: string): Content {
  const { category, date } = document;
  const parts: Child[] = [
    category && inline('span', 'ss-category', getCategoryLabel(category, config)),
    time(date),
    author,
    `${estimateReadingMinutes(document)}\u00a0min\u00a0read`,
  ];
  const shown = parts.filter((part) => toNodes(part).length > 0);
  return line('div', 'ss-byline', joinChildren(shown, ' · '));
}

/** An article opens like a blog post, whereas other spec pages open with badges and facts. */
export const articleHeader = defineSection({
  applies: ({ type }) => type === article.name,
  header(document, page) {
    const { status } = document;
    const pending = status && !/^(draft|published|done)$/i.test(status);
    const [domain] = page.spec.links(document, undefined, 'domain');
    return toBlockContent(
      renderPageSummary(document, page),
      block(
        'div',
        'ss-article-meta',
        renderByline(document, page.spec.config, document.author),
        pending && line('div', {}, badge(status, 'status')),
        renderTagLinks(document, page),
      ),
      renderDraftNote(document),
      facts([['Domain', domain && page.link(domain)], ...listCustomFrontMatter(document)]),
    );
  },
});
