import GithubSlugger from 'github-slugger';
import type { JsonObject } from '@starspec/compiler/base';
import type { BundleEntry } from './items.js';
import { getCell } from './rows.js';

/** Code fences are matched too, so that a `#` line inside one is not taken for a heading. */
const FENCE_OR_HEADING = /^(`{3,}|~{3,}).*\n[^]*?^\1$|^(#{1,6}) (.*)$/gm;

/**
 * Returns the sections of a bundle's prose, keyed by the anchors that their headings have on the
 * site.
 */
export function getHeadingSections(bundle: JsonObject): Map<string, BundleEntry> {
  const prose = getCell(bundle, 'content', 'body', 'description') ?? '';
  const headings = [...prose.matchAll(FENCE_OR_HEADING)].flatMap(
    ({ 2: marks, 3: title = '', index }) => (marks ? { depth: marks.length, title, index } : []),
  );
  const slugger = new GithubSlugger();
  return new Map(
    headings.map(({ depth, title, index }, order) => {
      let next = order + 1;
      while ((headings[next]?.depth ?? 0) > depth) next++;
      const anchor = slugger.slug(title.replace(/\]\([^)]*\)/g, ''));
      const row = { id: anchor, text: prose.slice(index, headings[next]?.index).trim() };
      return [
        anchor,
        {
          kind: 'heading',
          table: 'sections',
          row,
          order,
          anchor,
          rules: {},
          inProse: true,
          children: [],
          needs: [],
        },
      ];
    }),
  );
}
