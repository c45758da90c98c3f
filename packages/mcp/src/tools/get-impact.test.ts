import { expect, test } from 'vitest';
import { LENDING, rooted } from '#testing/lending.js';
import { ask, column, libraryOf } from '#testing/library.js';

test('reaches a feature that declares the same action as its domain', async () => {
  const body = '{% api %}\n{% action name="sharpen-blade" %}At the desk.{% /action %}\n{% /api %}';
  const library = await libraryOf({
    ...LENDING,
    ...rooted('feature', 'hone', body, 'context: [domain/lending]'),
  });
  const { dependents } = await ask(library, 'get_impact', { id: 'domain/lending#sharpen-blade' });
  expect(column(dependents, 'ref')).toEqual(
    expect.arrayContaining(['blueprint/desk#grinder', 'feature/hone']),
  );
});
