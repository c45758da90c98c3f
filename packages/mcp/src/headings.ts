import GithubSlugger from 'github-slugger';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Entry } from './contents.js';
import { cell } from './rows.js';

/** A code fence, which is passed over, or a heading. */
const BLOCK = /^(`{3,}|~{3,}).*\n[^]*?^\1$|^(#{1,6}) (.*)$/gm;

/** The sections of a bundle's prose, by the anchors that their headings have on the site. */
export function headingsOf(bundle: JsonObject): Map<string, Entry> {
  const prose = cell(bundle, 'content', 'body', 'description') ?? '';
  const headings = [...prose.matchAll(BLOCK)].flatMap(({ 2: marks, 3: title = '', index }) =>
    marks ? { depth: marks.length, title, index } : [],
  );
  const slugger = new GithubSlugger();
  return new Map(
    headings.map(({ depth, title, index }, order) => {
      let next = order + 1;
      while ((headings[next]?.depth ?? 0) > depth) next++;
      const anchor = slugger.slug(title.replace(/\]\([^)]*\)/g, ''));
      const row = { id: anchor, text: prose.slice(index, headings[next]?.index).trim() };
      return [anchor, { table: 'sections', row, order, anchor, children: [] }];
    }),
  );
}
