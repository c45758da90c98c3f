import { expect, test } from 'vitest';
import { doc, load } from '#testing/project.js';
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

test('a visitor is told the tag around a node, and its place among its siblings', async () => {
  const { spec } = await load(doc('role', 'clerk', '{% example %}\nOne *two*\n{% /example %}'));
  const seen: unknown[] = [];
  const visitor: NodeVisitor = {
    matches: ({ type }) => type === 'tag' || type === 'emphasis',
    visit({ type }, { parent, index, depth }) {
      seen.push([type, parent?.name, index, depth]);
      return 'continue';
    },
  };
  new AstWalker([visitor]).walk(spec.document('role/clerk')!.body);
  expect(seen).toEqual([
    ['tag', undefined, 0, 0],
    ['emphasis', 'example', 1, 2],
  ]);
});
