import { expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const USE = '{% example id="use" %}Paid once [TBD].{% /example %}';
const AS_TEXT = 'Paid once \\[TBD].';
const AS_LINK = 'Paid once [TBD](https://example.org/a).';

async function textOfUse(rest: string, use = USE) {
  const { bundle, problems } = await build(doc('feature', 'pay', `${use}\n\n${rest}`));
  expect(problems).toEqual([]);
  return bundle('feature/pay').examples[0].text;
}

test.each([
  '[TBD]: https://example.org/a',
  '[tbd]:\n  <https://example.org/a>',
  '> [TBD]: https://example.org/a',
  '{% example %}\n    [TBD]: https://example.org/a\n{% /example %}',
  '{% if true scope="internal" %}\n[TBD]: https://example.org/b\n{% /if %}\n\n[TBD]: https://example.org/a',
])('a real definition serves another tag: %j', async (rest) => {
  expect(await textOfUse(rest)).toBe(AS_LINK);
});

test.each([
  '[TBD]: we may drop this supplier',
  'A paragraph goes on\n[TBD]: https://example.org/a',
  '```\n[TBD]: https://example.org/a\n```',
  '<!--\n[TBD]: https://example.org/a\n-->',
  '{% comment %}\n[TBD]: https://example.org/a\n{% /comment %}',
  '{% if false %}\n[TBD]: https://example.org/a\n{% /if %}',
  '[TBD]: https://example.org/a{% scope="internal" %}',
  '{% callout scope="internal" %}\n[TBD]: https://example.org/a\n{% /callout %}',
  '{% if true scope="public" %}\n[TBD]: https://example.org/a\n{% /if %}',
])('any other line leaves the brackets as text: %j', async (rest) => {
  expect(await textOfUse(rest)).toBe(AS_TEXT);
});

test('a scoped definition serves text of the same scope', async () => {
  const definition = '{% if true scope="agent" %}\n[TBD]: https://example.org/a\n{% /if %}';
  expect(await textOfUse(definition, USE.replace('id="use"', 'scope="agent"'))).toBe(AS_LINK);
});

test('links and images whose definition is hidden keep all that was typed', async () => {
  const hidden = '{% if true scope="internal" %}\n[fee]: https://example.org/a\n{% /if %}';
  const { text } = await build(
    doc('role', 'clerk', `[the *fee*][fee] ![a chart][fee]\n\n${hidden}`),
  );
  expect(await text('roles/clerk')).toBe('role [the fee][fee] ![a chart][fee]');
});

test.each(['It cools in two days.', 'Short'])('the footnote %j stands once', async (note) => {
  const body = `Hot.[^1]\n\n[^1]: ${note}\n\n\`\`\`\n[^1]: code\n\`\`\``;
  const { text, bundle, problems } = await build(doc('role', 'clerk', body));
  expect(problems).toEqual([]);
  expect(await text('roles/clerk')).toBe(`role Hot.[^1] [^1]: ${note} [^1]: code`);
  expect(bundle('role/clerk').description).toContain('```\n[^1]: code\n```');
});
