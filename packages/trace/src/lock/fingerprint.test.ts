import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { load } from '#testing/project.js';
import { criteria, feature, FEATURE_PATH, requirement } from '#testing/tracing.js';
import { computeFingerprint } from './fingerprint.js';

const TEXT = 'A member can book 2 shelves.';
const FULL: [string, string] = ['requirement="r" id="full"', 'Given a full kiln\nThen it fails'];
const FREE: [string, string] = ['requirement="r" id="free"', 'Given a free kiln'];
const source = (text = TEXT, cases = [FULL, FREE], attributes = '') =>
  feature(requirement('r', text, attributes) + criteria(...cases));

async function print(text: string, path = FEATURE_PATH, count = 2): Promise<string> {
  const { spec } = await load({ [path]: text }, { variables: { count } });
  return computeFingerprint(spec.items('requirement')[0]!, spec);
}

describe('a fingerprint', () => {
  it('is what the manual says, since committed locks depend on it', async () => {
    const text = `${TEXT}\nGiven a free kiln\nGiven a full kiln Then it fails`;
    expect(await print(source())).toBe(
      createHash('sha256').update(text).digest('hex').slice(0, 16),
    );
  });

  it.each([
    ['rewrapping', source('A member\n  can book   2\nshelves.')],
    ['CRLF and a byte-order mark', `\uFEFF${source().replaceAll('\n', '\r\n')}`],
    ['the one-line form', source().replace(`\n${TEXT}\n`, TEXT)],
    ['emphasis and links', source('A **member** can [book](https://example.com) `2` shelves.')],
    ['a note', source(`${TEXT} {% marker %}Ask why.{% /marker %}`)],
    ['a comment', source(`${TEXT}\n<!-- Ask why. -->`)],
    ['a variable with the same value', source('A member can book {% $count %} shelves.')],
    ['priority and tags', source(TEXT, undefined, 'priority="could" tags="kiln" ')],
    ['the order of the criteria', source(TEXT, [FREE, FULL])],
  ])('is the same after %s', async (_, text) => {
    expect(await print(text)).toBe(await print(source()));
  });

  it('is the same in another folder, and wherever Japanese is wrapped', async () => {
    expect(await print(source(), 'content/features/kiln/x.feature.mdoc')).toBe(
      await print(source()),
    );
    expect(await print(source('棚を\n予約する。'))).toBe(await print(source('棚を予約\nする。')));
  });

  it.each([
    ['a word', source('A member can book 3 shelves.')],
    ['struck words', source('A member can book ~~2~~ shelves.')],
    ['a criterion reworded', source(TEXT, [FULL, [FREE[0], 'Given a cold kiln']])],
    ['a criterion removed', source(TEXT, [FULL])],
  ])('changes with %s', async (_, text) => {
    expect(await print(text)).not.toBe(await print(source()));
  });

  it('changes with the value of a variable', async () => {
    const text = source('A member can book {% $count %} shelves.');
    expect(await print(text, FEATURE_PATH, 3)).not.toBe(await print(text));
  });
});
