import { expect, test } from 'vitest';
import { load } from '#testing/project.js';
import { generateSpec } from './generate.js';

test('the generated spec has the stated mix, and no diagnostic', async () => {
  const { spec, problems } = await load(generateSpec(40));
  expect(problems).toEqual([]);
  const types = ['domain', 'feature', 'flow', 'story', 'blueprint'];
  expect(types.map((type) => spec.ofType(type).length)).toEqual([2, 24, 8, 4, 2]);
  const tags = ['action', 'event', 'requirement', 'criterion', 'branch'];
  expect(tags.map((tag) => spec.items(tag).length)).toEqual([24, 24, 120, 120, 8]);
});

test('no two documents share a path', () => {
  expect(Object.keys(generateSpec(2040))).toHaveLength(2040);
});
