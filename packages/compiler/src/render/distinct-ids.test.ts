import { expect, test } from 'vitest';
import { anchor, block, card, heading } from './elements.js';
import { toBlockContent } from './markdown/children.js';
import { toMdx } from './mdx.js';

test('a heading takes over the anchor above it that has its id', () => {
  const phase = block('div', {}, anchor('pay'), heading(3, 'Pay'));
  expect(toMdx([phase])).toBe('<div>\n\n### Pay\n\n</div>\n');
});

test('an anchor with another id stays', () => {
  expect(toMdx(toBlockContent(anchor('cost'), heading(2, 'Prices')))).toMatch(
    /id="cost".*## Prices/s,
  );
});

test("an item keeps its id against a heading elsewhere, a repeated heading's too", () => {
  const items = [card({ anchor: 'related' }), card({ anchor: 'step-1' })];
  const mdx = toMdx([...items, heading(2, 'Step'), heading(2, 'Step'), heading(2, 'Related')]);
  expect(mdx).toMatch(/id="related".*id="step-1".*## Step\n\n<h2>Step<\/h2>\n\n<h2>Related<\/h2>/s);
});
