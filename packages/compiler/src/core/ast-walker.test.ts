import { expect, test } from 'vitest';
import { heading, paragraph, strong } from '../render/elements.js';
import { AstWalker, type NodeVisitor } from './ast-walker.js';

test('every matching visitor sees a node, even when one of them skips its children', () => {
  const seen: string[] = [];
  const skipper: NodeVisitor = {
    matches: ({ type }) => type === 'heading',
    visit: () => 'skip-children',
  };
  const recorder: NodeVisitor = {
    matches: () => true,
    visit({ type }) {
      seen.push(type);
      return 'continue';
    },
  };
  new AstWalker([skipper, recorder]).walk([heading(2, 'Title'), paragraph(strong('Bold'))]);
  expect(seen).toEqual(['heading', 'paragraph', 'strong', 'text']);
});
