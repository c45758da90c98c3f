import { domain, feature, onlyFault } from '#testing/faults.js';
import { describe, expect, test } from 'vitest';

describe('a tag that cannot be read', () => {
  test('single quotes', async () => {
    expect(
      await onlyFault(feature("{% requirement id='due-date' %}Text.{% /requirement %}")),
    ).toMatchInlineSnapshot();
  });

  test('curly quotes', async () => {
    expect(
      await onlyFault(feature('{% requirement id=“due-date” %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('no closing quote', async () => {
    expect(
      await onlyFault(feature('{% requirement id="due-date %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('no closing quote before another attribute', async () => {
    expect(
      await onlyFault(
        feature('{% requirement id="due-date priority="must" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot();
  });

  test('no quotes', async () => {
    expect(
      await onlyFault(feature('{% requirement id=due-date %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('a quote inside a value', async () => {
    expect(
      await onlyFault(feature('{% example summary="The "big" one" %}Text.{% /example %}')),
    ).toMatchInlineSnapshot();
  });

  test('an attribute without a value', async () => {
    expect(
      await onlyFault(
        domain(
          '{% api %}{% action name="lend" %}{% property name="tool" required /%}{% /action %}{% /api %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });

  test('an attribute given twice', async () => {
    expect(
      await onlyFault(feature('{% requirement id="due-date" id="late" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('no end', async () => {
    expect(
      await onlyFault(feature('{% requirement id="due-date" }\nText.\n{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('a stray opening in prose', async () => {
    expect(await onlyFault(feature('One\ntwo {% three'))).toMatchInlineSnapshot();
  });
});

describe('pairs', () => {
  test('a tag left open among its like', async () => {
    expect(
      await onlyFault(
        feature('{% requirement id="one" %}\nA\n{% requirement id="two" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot();
  });

  test('a tag that lacks its slash', async () => {
    expect(
      await onlyFault(feature('See {% link ref="feature/lend" %} here.')),
    ).toMatchInlineSnapshot();
  });

  test('a closing tag too many', async () => {
    expect(
      await onlyFault(
        feature('{% requirement id="one" %}Text.{% /requirement %}\n{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot();
  });

  test('a misspelled closing tag', async () => {
    expect(
      await onlyFault(feature('{% requirement id="one" %}A{% /requirment %}')),
    ).toMatchInlineSnapshot();
  });

  test('a misspelled opening tag', async () => {
    expect(
      await onlyFault(feature('{% requirment id="one" %}A{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('closing tags in the wrong order', async () => {
    expect(
      await onlyFault(domain('{% api %}\n{% action name="lend" %}\n{% /api %}\n{% /action %}')),
    ).toMatchInlineSnapshot();
  });

  test('a fence left open', async () => {
    expect(
      await onlyFault(feature('{% example %}\n```js\nlet a;\n{% /example %}')),
    ).toMatchInlineSnapshot();
  });
});

describe('tags and attributes', () => {
  test('an unknown tag, and nothing that refers to it', async () => {
    expect(
      await onlyFault(
        feature(
          '{% requirment id="one" %}A{% /requirment %}\n{% criteria %}{% criterion requirement="one" %}B{% /criterion %}{% /criteria %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });

  test('a tag on the third line of a paragraph', async () => {
    expect(
      await onlyFault(feature('One\ntwo\nthree {% nonsense /%} four')),
    ).toMatchInlineSnapshot();
  });

  test('a misplaced tag', async () => {
    expect(await onlyFault(feature('{% step %}Go.{% /step %}'))).toMatchInlineSnapshot();
  });

  test('an else outside any if', async () => {
    expect(await onlyFault(feature('{% else /%}'))).toMatchInlineSnapshot();
  });

  test('an unknown attribute', async () => {
    expect(
      await onlyFault(feature('{% requirement id="one" priorty="must" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('a missing attribute', async () => {
    expect(
      await onlyFault(feature('{% requirement %}A{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('a misspelled required attribute', async () => {
    expect(
      await onlyFault(domain('{% rule id="one" forse="must" %}A{% /rule %}')),
    ).toMatchInlineSnapshot();
  });

  test('a value outside its set', async () => {
    expect(
      await onlyFault(
        feature('{% requirement id="one" priority="shuold" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot();
  });

  test('a default that is no option', async () => {
    expect(
      await onlyFault(feature('{% setting id="size" type="enum" options="s m" default="xl" /%}')),
    ).toMatchInlineSnapshot();
  });

  test('an unknown scope', async () => {
    expect(
      await onlyFault(feature('{% requirement id="one" scope="agents" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('an unknown variable', async () => {
    expect(
      await onlyFault(feature('Wait {% $dayz %}.'), { variables: { days: 3 } }),
    ).toMatchInlineSnapshot();
  });

  test('a property of every object is no variable', async () => {
    expect(await onlyFault(feature('{% $constructor %}'))).toMatchInlineSnapshot();
  });

  test('an older spelling', async () => {
    expect(
      await onlyFault(feature('{% setting id="setting:size" type="string" /%}')),
    ).toMatchInlineSnapshot();
  });

  test('a model without a fence', async () => {
    expect(await onlyFault(domain('{% model %}Tables.{% /model %}'))).toMatchInlineSnapshot();
  });

  test('DBML, on its own line', async () => {
    expect(
      await onlyFault(
        domain('{% model %}\n  ```dbml\n  Table tools {\n    id int [pk\n  }\n  ```\n{% /model %}'),
      ),
    ).toMatchInlineSnapshot();
  });
});
