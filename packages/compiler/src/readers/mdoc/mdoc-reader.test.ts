import { describe, expect, test } from 'vitest';
import { feature } from '#testing/faults.js';
import { build, doc, load, type Files } from '#testing/project.js';
import { buildDocumentBundle } from '../../passes/agent/document-bundle.js';

async function bundleOf(files: Files, config?: object, allowed: string[] = []) {
  const { spec, diagnostics } = await load(files, config);
  expect(diagnostics.filter(({ code }) => !allowed.includes(code))).toEqual([]);
  return buildDocumentBundle(spec.documents[0]!, spec).bundle;
}

const prose = async (body: string, config?: object) =>
  (await bundleOf(feature(body), config)).description;

describe('the forms of one tag', () => {
  const requirements = [{ id: 'due', priority: 'should', text: 'A loan has a *due* date.' }];
  const open = '{% requirement id="due" priority="should" %}';
  const close = '{% /requirement %}';
  test.each(
    Object.entries({
      block: `${open}\nA loan has a *due* date.\n${close}`,
      'one line': `${open}A loan has a *due* date.${close}`,
      'text after the opening tag': `${open} A loan has\na *due* date.\n${close}`,
      'text before the closing tag': `${open}\nA loan has a *due* date. ${close}`,
      'four spaces': `    ${open}\n        A loan has a *due* date.\n    ${close}`,
      tabs: `\t${open}\n\t\tA loan has a *due* date.\n\t${close}`,
      'a bullet': `- ${open}A loan has a *due* date.${close}`,
      'attributes on several lines': `{% requirement\n  id="due"\n  priority = "should"\n%}\nA loan has a *due* date.\n${close}`,
      'non-breaking spaces': `${open.replaceAll(' ', '\u00a0')}A loan has a *due* date.${close.replaceAll(' ', '\u00a0')}`,
      'no spaces':
        '{%requirement id="due" priority="should"%}A loan has a *due* date.{%/requirement%}',
    }),
  )('%s', async (_, body) => {
    const bundle = await bundleOf(feature(body));
    expect(bundle.requirements).toEqual(requirements);
    expect(bundle.description).toBeUndefined();
  });

  test.each(['"a b"', '"a, b"', '["a", "b"]'])('the list %s', async (list) => {
    const bundle = await bundleOf(feature(`{% requirement id="due" tags=${list} /%}`));
    expect(bundle.requirements).toMatchObject([{ tags: 'a b' }]);
  });
});

describe('literal text', () => {
  test.each([
    '```markdoc\n{% requirement id="x" %}\n{% include source="gone" /%}\n```',
    '````md\n```\n{% /feature %}\n```\n````',
    'Write `{% step %}` or ``{% `x` %}``.',
    '- Item\n  ```\n  {% nonsense %}\n  ```',
  ])('%j holds no tag', async (body) => {
    expect(await prose(body)).toBe(body);
  });

  test('an indented fence loses the indent of its tag and keeps its own', async () => {
    const bundle = await bundleOf(
      feature(
        '    {% example %}\n      ```make\n      all:\n      \tcc\n      ```\n    {% /example %}',
      ),
    );
    expect(bundle.examples).toEqual([{ text: '```make\nall:\n\tcc\n```' }]);
  });

  test('an escaped opening is text', async () => {
    expect(await prose('A \\{% b')).toBe('A {% b');
  });

  test('the text of an unknown tag is kept', async () => {
    const bundle = await bundleOf(feature('{% note %}\nKept.\n{% /note %}'), {}, ['unknown-tag']);
    expect(bundle.description).toBe('Kept.');
  });
});

describe("Markdoc's own syntax", () => {
  const config = { variables: { days: 14, paid: false, plan: { name: '*Gold*' } } };
  test.each([
    ['Lend for {% $days %} days.', 'Lend for 14 days.'],
    ['{% $plan.name %} and {% $frontmatter.title %}', '\\*Gold\\* and Lend'],
    [
      '{% if $paid %}\nPay.\n{% else equals($days, 14) /%}\nTwo weeks.\n{% else /%}\nFree.\n{% /if %}',
      'Two weeks.',
    ],
    ['It is {% if not($paid) %}free{% else /%}paid{% /if %}.', 'It is free.'],
    ['{% if $frontmatter.beta %}Beta.{% /if %}{% default($missing, "None") %}', 'None'],
    ['A <!-- {% gone %} -->b{% comment %}c{% /comment %}.', 'A b.'],
    [
      '## Terms {% #fine-print %}\n\n[See](#fine-print)',
      '## Terms\n\n[See](feature/lend#fine-print)',
    ],
    [
      '{% table %}\n* Tool\n* Days\n---\n* Saw\n* {% $days %}\n{% /table %}',
      '| Tool | Days |\n| - | - |\n| Saw | 14 |',
    ],
    [
      '| A | B |\n|:-|-:|\n| `a\\|b` | {% marker %}x{% /marker %} |',
      '| A | B |\n| :- | -: |\n| `a\\|b` | (TODO: x) |',
    ],
    ['- [x] Done\n- [ ] Open\n\n3. ~~Three~~', '- [x] Done\n- [ ] Open\n\n3. ~~Three~~'],
    [
      '1. One\n\n   {% explanation type="hint" %}\n   Why.\n   {% /explanation %}\n\n2. Two',
      '1. One\n\n   Why.\n\n2. Two',
    ],
  ])('%j', async (body, expected) => {
    expect(await prose(body, config)).toBe(expected);
  });

  test('a variable may be the value of an attribute', async () => {
    const bundle = await bundleOf(
      feature('{% setting id="days" type="number" default=$days /%}'),
      config,
    );
    expect(bundle.settings).toEqual([{ id: 'days', type: 'number', default: 14 }]);
  });

  test('a link definition holds in every tag of the file', async () => {
    const bundle = await bundleOf(
      feature('{% example %}[Lend][it]{% /example %}\n\n[it]: feature/lend'),
    );
    expect(bundle.examples).toEqual([{ text: '[Lend](feature/lend)' }]);
  });
});

describe("a tag that does not line up with Markdown's blocks", () => {
  const config = { variables: { on: true, page: 'a_b' } };
  const hint = (body: string) => `{% explanation type="hint" %}${body}{% /explanation %}`;
  test.each([
    ['- a\n{% if $on %}- b{% /if %}\n- c', '- a\n- b\n- c'],
    ['| A |\n|-|\n{% if $on %}| b |{% /if %}\n| c |', '| A |\n| - |\n| b |\n| c |'],
    ['| A |\n|-|\n| {% marker %}b | c{% /marker %} |', '| A |\n| - |\n| (TODO: b \\| c) |'],
    ['[Go](https://a.b/{% $page %})', '[Go](https://a.b/a_b)'],
    ['A <!-- b\n\n{% gone %}\n\nc -->d', 'A d'],
    [`${hint('- a\n- b')}\nc`, '- a\n- b\n\nc'],
    [`${hint('\n- a\n  ')}\n  b`, '- a\n\nb'],
    [hint('\n```\na\n```'), '```\na\n```'],
    ['A {% marker %}\nb\n{% /marker %}\nc.', 'A (TODO: b) c.'],
    ['1. a\n   {% requirement id="due" /%}\n2. b', '1. a\n\n2) b'],
    ['- a\n  ```\nb\n  ```\n- c', '- a\n  ```\n  b\n  ```\n- c'],
  ])('%j', async (body, expected) => {
    expect(await prose(body, config)).toBe(expected);
  });

  test('an unclosed fence in a condition takes in no hidden text', async () => {
    const body =
      '{% if true %}\n```\na\n{% /if %}\n{% if true scope="internal" %}\nMerger\n{% /if %}';
    const { page, problems } = await build(feature(body));
    expect(problems).toEqual([expect.stringContaining('unclosed-fence')]);
    expect(page('features/lend')).not.toContain('Merger');
  });
});

describe('include', () => {
  const fragment = { 'instructions/parts/terms.mdoc': '---\nid: terms\n---\nReturn it *clean*.\n' };

  test('puts the body of a fragment in its place', async () => {
    const bundle = await bundleOf({
      ...feature('A\n{% include source="parts/terms" /%}\nB'),
      ...fragment,
    });
    expect(bundle.description).toBe('A\n\nReturn it *clean*.\n\nB');
  });

  test('shows its front matter as a fence', async () => {
    const bundle = await bundleOf({
      ...feature('{% include source="parts\\terms" frontmatter=true /%}'),
      ...fragment,
    });
    expect(bundle.description).toBe('```yaml\n---\nid: terms\n---\n```\n\nReturn it *clean*.');
  });
});

describe('an older spelling gives the result of the current one', () => {
  test.each([
    ['flow', '{% flow slug="lend" /%}', '{% flow id="lend" /%}'],
    [
      'flow',
      '{% tldr %}A{% /tldr %}{% flow /%}',
      '{% flow id="lend" %}{% tldr %}A{% /tldr %}{% /flow %}',
    ],
    [
      'feature',
      '{% setting id="setting:a" type="number" default="3" /%}',
      '{% setting id="a" type="number" default=3 /%}',
    ],
    [
      'manifest',
      '{% value id="LOCAL_FIRST" label="L" /%}',
      '{% value id="local-first" label="L" /%}',
    ],
    ['milestone', '{% milestone name="One" /%}', '{% milestone label="One" /%}'],
    [
      'blueprint',
      '{% component id="a" %}{% uses ref="a" /%}{% /component %}',
      '{% component id="a" %}{% uses component="a" /%}{% /component %}',
    ],
    [
      'flow',
      '{% step /%}{% branch condition="C" %}{% path /%}{% /branch %}',
      '{% step %}{% branch condition="C" %}{% path /%}{% /branch %}{% /step %}',
    ],
  ])('%s: %s', async (type, older, current) => {
    expect(await bundleOf(doc(type, 'lend', older), {}, ['older-spelling'])).toEqual(
      await bundleOf(doc(type, 'lend', current)),
    );
  });
});

describe('a file as people save it', () => {
  const path = 'content/features/lend.feature.mdoc';
  const clean =
    '---\ntype: feature\nid: lend\ntitle: "Café: 借"\ndate: 2026-03-04\n---\n{% link ref="feature/lend" /%}\n\n```\na\n```\n';
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16 LE': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'UTF-16 BE': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
      'UTF-16 without a mark': Buffer.from(clean, 'utf16le'),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'blank lines first': `\n\n${clean}`,
      'spaces after the dashes': clean.replaceAll('---', '---  '),
      'capitals in keys and type': clean.replace('type: feature', 'Type: Feature'),
      'an unquoted colon': clean.replace('"Café: 借"', 'Café: 借'),
      'decomposed accents': clean.normalize('NFD'),
      'a backslash in a reference': clean.replace('feature/lend', 'feature\\lend'),
      'a date in words': clean.replace('2026-03-04', 'March 4th, 2026'),
    }),
  )('%s', async (_, saved) => {
    expect(await bundleOf({ [path]: saved })).toEqual(await bundleOf({ [path]: clean }));
  });

  test('numbers as title and id are text', async () => {
    expect(await bundleOf(doc('role', '404', '', 'title: 2026'))).toMatchObject({
      id: '404',
      title: '2026',
    });
  });

  test('Windows-1252 keeps its quotes and its euro sign', async () => {
    const bytes = Buffer.from(Object.values(feature('\x93\x80 5\x94'))[0]!, 'latin1');
    expect((await bundleOf({ [path]: bytes }, {}, ['legacy-encoding'])).description).toBe('“€ 5”');
  });
});

test.each([
  '{% surface id="desk" %}\n  stack\n    button Go\n{% /surface %}',
  '{% surface id="desk" %}\n  ```pug\n  stack\n    button Go\n  ```\n{% /surface %}',
  '- One\n  - Two',
])('no-break spaces indent as spaces do: %j', async (body) => {
  const copied = body.replaceAll('  ', '\u00a0\u00a0');
  expect(await bundleOf(feature(copied))).toEqual(await bundleOf(feature(body)));
});
