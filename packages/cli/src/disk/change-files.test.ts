import { expect, test } from 'vitest';
import { readTree, tempProject } from '#testing/cli.js';
import { changeFiles } from './change-files.js';

test('a move that fails undoes the edits and the moves before it', () => {
  const files = { 'a.md': 'A long text.', 'b.md': 'B' };
  const root = tempProject(files);
  const edits = [
    { path: 'a.md', before: Buffer.from(files['a.md']), after: Buffer.from('Short.') },
  ];
  const moves = new Map([
    ['a.md', 'c.md'],
    ['b.md', 'missing/d.md'],
  ]);
  expect(() => changeFiles(root, { edits, moves })).toThrow('Cannot write missing/d.md');
  expect(readTree(root)).toEqual(files);
});
