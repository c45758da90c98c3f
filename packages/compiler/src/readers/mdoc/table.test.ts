import { expect, test } from 'vitest';
import { feature, getOnlyDiagnostic } from '#testing/faults.js';
import { build, doc } from '#testing/project.js';

const table = (...rows: string[]) => feature(`{% table %}\n${rows.join('\n---\n')}\n{% /table %}`);

test('a head aligns its column', async () => {
  const site = await build(table('* Tool\n* Days {% align="right" %}', '* Saw\n* 14'));
  expect(site.problems).toEqual([]);
  expect(site.bundle('feature/lend').description).toBe('| Tool | Days |\n| - | -: |\n| Saw | 14 |');
});

test('cells span columns and rows', async () => {
  const site = await build(
    table(
      '* Tool {% width="40%" %}\n* Days',
      '* Saw {% rowspan=2 %}\n* 7',
      '* 14',
      '* {% colspan=2 %}',
    ),
  );
  expect(site.problems).toEqual([]);
  const html = (await site.html('features/lend')).replaceAll('\n', '');
  expect(html).toContain(
    '<table><thead><tr><th width="40%">Tool</th><th>Days</th></tr></thead><tbody>' +
      '<tr><td rowspan="2">Saw</td><td>7</td></tr><tr><td>14</td></tr>' +
      '<tr><td colspan="2"></td></tr></tbody></table>',
  );
});

test('a cell keeps its lists, fences, links and scopes', async () => {
  const site = await build({
    ...doc('role', 'clerk', ''),
    ...table(
      '* Steps\n* Code',
      '* - ask a [clerk](role/clerk)\n  - pay {% marker scope="agent" %}Hushed{% /marker %}\n*\n  ```sh\n  lend\n  return\n  ```',
    ),
  });
  expect(site.problems).toEqual([]);
  const html = await site.html('features/lend');
  expect(html).toMatch(/<td><ul>\s*<li>ask a <a href="\/roles\/clerk">clerk<\/a><\/li>/);
  expect(html).toMatch(/<td><pre><code[^>]*>lend\nreturn/);
  expect(html).not.toContain('Hushed');
  const { description } = site.bundle('feature/lend');
  expect(description).toMatch(/- ask a \[clerk\]\(role\/clerk\)\n *- pay \(TODO: Hushed\)/);
  expect(description).toMatch(/```sh\n *lend\n *return\n *```/);
});

test('a value that a cell cannot take', async () => {
  expect(await getOnlyDiagnostic(table('* Tool {% align="middle" %}'))).toBe(
    '8:11 error invalid-value: "middle" is not a value of align. Use left, center or right.',
  );
});

test('outside a table, the annotations of a cell have no effect', async () => {
  expect(await getOnlyDiagnostic(feature('* Tool {% colspan=2 %}'))).toMatch(
    /^7:8 warning unknown-attribute: The annotation "colspan" has no effect here/,
  );
});
