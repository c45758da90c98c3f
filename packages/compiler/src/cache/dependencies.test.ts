import { expect, test } from 'vitest';
import { DependencyRecorder } from './dependencies.js';

function recordOf(subjects: number, times: number) {
  const recorder = new DependencyRecorder();
  return recorder.record(() => {
    for (let note = 0; note < subjects * times; note++) recorder.add('path', `${note % subjects}`);
  }).dependencies;
}

test('a query counts once, however often it is made', () => {
  expect(recordOf(2, 5000)).toEqual(['path 0', 'path 1']);
});

test.each([4001, 20_000])('%i queries count as everything', (subjects) => {
  expect(recordOf(subjects, 1)).toBe('everything');
});

test('an inner record stands alone, also inside one that depends on everything', () => {
  const recorder = new DependencyRecorder();
  const outer = recorder.record(() => {
    recorder.addAll('everything');
    return recorder.record(() => recorder.add('type', 'flow')).dependencies;
  });
  expect(outer).toEqual({ value: ['type flow'], dependencies: 'everything' });
});
