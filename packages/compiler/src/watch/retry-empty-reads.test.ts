import { expect, test } from 'vitest';
import { retryEmptyReads } from './retry-empty-reads.js';

/** A file that gives these texts in turn, and then the last for ever. */
function saving(...texts: string[]) {
  const source = retryEmptyReads({
    list: () => [],
    kind: () => 'file',
    read: () => Buffer.from((texts.length > 1 ? texts.shift() : texts[0]) ?? ''),
  });
  return () => String(source.read('a.mdoc'));
}

test('waits for a file that a save has emptied', () => {
  const read = saving('old', '', '', 'new');
  expect([read(), read()]).toEqual(['old', 'new']);
});

test('takes a file that stays empty to be empty', () => {
  const read = saving('old', '');
  expect([read(), read()]).toEqual(['old', '']);
});

test('does not wait for a file that never held anything', () => {
  expect(saving('', 'new')()).toBe('');
});
