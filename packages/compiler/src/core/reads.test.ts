import { expect, test } from 'vitest';
import { Reads } from './reads.js';

function recordOf(subjects: number, times: number) {
  const reads = new Reads();
  return reads.record(() => {
    for (let note = 0; note < subjects * times; note++) reads.note('path', `${note % subjects}`);
  }).reads;
}

test('a question counts once, however often it is asked', () => {
  expect(recordOf(2, 5000)).toEqual(['path 0', 'path 1']);
});

test.each([1001, 9000])('%i questions count as everything', (subjects) => {
  expect(recordOf(subjects, 1)).toBe('everything');
});

test('an inner record stands alone, also inside one that reads everything', () => {
  const reads = new Reads();
  const outer = reads.record(() => {
    reads.noteEverything();
    return reads.record(() => reads.note('type', 'flow')).reads;
  });
  expect(outer).toEqual({ value: ['type flow'], reads: 'everything' });
});
