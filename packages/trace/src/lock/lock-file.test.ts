import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTree, writeFiles } from '#testing/cli.js';
import { commitAll, git, repository } from '#testing/tracing.js';
import { formatLock, parseLock } from './lock-file.js';

const [A, B] = ['a'.repeat(16), 'b'.repeat(16)];

describe('the lock', () => {
  it('is sorted, and reads back as it was written', () => {
    const entry = fc.record({
      wording: fc.stringMatching(/^[\da-f]{16}$/),
      code: fc.constantFrom(undefined, [A], [A, B]),
      links: fc.constantFrom(
        undefined,
        new Map([
          ['a/b#c', A],
          ['contract/d#GET /e,f=%20', B],
        ]),
      ),
      baseline: fc.constantFrom(undefined, 'failing' as const, 'untraced' as const),
    });
    const entries = fc.dictionary(fc.stringMatching(/^feature\/[a-zé.]{1,5}#[a-z-]{1,5}$/), entry);
    const holds = fc.property(entries, (record) => {
      const { lock } = parseLock(formatLock(new Map(Object.entries(record))));
      expect([...lock.keys()]).toEqual(Object.keys(record).sort());
      expect(Object.fromEntries(lock)).toMatchObject(record);
    });
    fc.assert(holds, { seed: 7, numRuns: 50 });
  });

  it('merges when two branches accept neighbouring requirements', async () => {
    const lockOf = (first: string, second: string) => ({
      'starspec.lock': formatLock(
        new Map([
          ['f/x#a', { wording: first }],
          ['f/x#b', { wording: second }],
        ]),
      ),
    });
    const root = await repository(lockOf(A, A));
    await git(root, 'branch', 'other');
    writeFiles(root, lockOf(B, A));
    await commitAll(root);
    await git(root, 'checkout', 'other');
    writeFiles(root, lockOf(A, B));
    await commitAll(root);
    await git(root, 'merge', 'main');
    expect(readTree(root)).toMatchObject(lockOf(B, B));
  });

  it.each([
    ['', '1 invalid-lock The lock does not start with its version.'],
    [
      '# note\nversion 3',
      '2 invalid-lock The lock is version 3, and this release reads up to version 2.',
    ],
    ['version 1\nf/x#a wording=abc', '2 invalid-lock This line is not an entry of the lock.'],
    [
      `version 1\nf/x#a wording=${A}\nf/x#a wording=${B}`,
      '3 invalid-lock f/x#a is listed twice, here and on line 2.',
    ],
    [
      `version 1\nf/x#a wording=${A}\n${'<'.repeat(7)} HEAD`,
      '3 merge-conflict The lock holds an unfinished merge.',
    ],
  ])('refuses %j whole', (text, expected) => {
    const { lock, readError } = parseLock(text);
    expect(`${readError?.line} ${readError?.code} ${readError?.message}`).toBe(expected);
    expect(lock.size).toBe(0);
  });
});
