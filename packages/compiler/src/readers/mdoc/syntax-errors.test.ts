import { describe, expect, test } from 'vitest';
import { domain, feature, getOnlyDiagnostic } from '#testing/faults.js';

describe('a tag that cannot be read', () => {
  test('single quotes', async () => {
    expect(
      await getOnlyDiagnostic(feature("{% requirement id='due-date' %}Text.{% /requirement %}")),
    ).toMatchInlineSnapshot(
      `"7:16 error tag-syntax: The value of id is in single quotes. Write id="due-date"."`,
    );
  });

  test('curly quotes', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement id=“due-date” %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:16 error tag-syntax: The value of id is in curly quotes. Write id="due-date"."`,
    );
  });

  test('no closing quote', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement id="due-date %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:16 error tag-syntax: The value of id has no closing quote. Write id="due-date"."`,
    );
  });

  test('no closing quote before another attribute', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="due-date priority="must" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:16 error tag-syntax: The value of id has no closing quote. Write id="due-date"."`,
    );
  });

  test('no quotes', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement id=due-date %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:16 error tag-syntax: The value of id has no quotes. Write id="due-date"."`,
    );
  });

  test('a quote inside a value', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% example summary="The "big" one" %}Text.{% /example %}')),
    ).toMatchInlineSnapshot(
      `"7:12 error tag-syntax: A quote inside the value of summary has no backslash before it. Write summary="The \\"big\\" one"."`,
    );
  });

  test('an attribute without a value', async () => {
    expect(
      await getOnlyDiagnostic(
        domain(
          '{% api %}{% action name="lend" %}{% property name="tool" required /%}{% /action %}{% /api %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"7:58 error tag-syntax: The attribute required has no "=" and value. Write required=true."`,
    );
  });

  test('an attribute given twice', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="due-date" id="late" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:30 error tag-syntax: The attribute id is given twice. Remove one of them."`,
    );
  });

  test('no end', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement id="due-date" }\nText.\n{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:1 error tag-syntax: The requirement tag has no "%}". End the tag with %}."`,
    );
  });

  test('a stray opening in prose', async () => {
    expect(await getOnlyDiagnostic(feature('One\ntwo {% three'))).toMatchInlineSnapshot(
      `"8:5 error tag-syntax: This "{%" starts no tag. Write a tag as {% name attribute="value" %}. For the characters alone, use backticks or \\{%."`,
    );
  });
});

describe('pairs', () => {
  test('a tag left open among tags of the same name', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="one" %}\nA\n{% requirement id="two" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:1 error unclosed-tag: The requirement tag is never closed. Add {% /requirement %} after its body, or end it with /%} if it has none."`,
    );
  });

  test('a tag that lacks its slash', async () => {
    expect(
      await getOnlyDiagnostic(feature('See {% link ref="feature/lend" %} here.')),
    ).toMatchInlineSnapshot(
      `"7:5 error unclosed-tag: The link tag is never closed. Add {% /link %} after its body, or end it with /%} if it has none."`,
    );
  });

  test('a closing tag too many', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="one" %}Text.{% /requirement %}\n{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"8:1 error unopened-tag: No requirement tag is open here. Remove it, or add {% requirement %} before it. A tag that ends with /%} is closed already."`,
    );
  });

  test('a misspelled closing tag', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement id="one" %}A{% /requirment %}')),
    ).toMatchInlineSnapshot(
      `"7:28 error unopened-tag: This closes requirment, but the open tag is requirement. Write {% /requirement %}."`,
    );
  });

  test('a misspelled opening tag', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirment id="one" %}A{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:1 error unknown-tag: No tag is named "requirment". Did you mean "requirement"?"`,
    );
  });

  test('closing tags in the wrong order', async () => {
    expect(
      await getOnlyDiagnostic(
        domain('{% api %}\n{% action name="lend" %}\n{% /api %}\n{% /action %}'),
      ),
    ).toMatchInlineSnapshot(
      `"8:1 error unclosed-tag: The action tag is never closed. Add {% /action %} after its body, or end it with /%} if it has none."`,
    );
  });

  test('a fence left open', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% example %}\n```js\nlet a;\n{% /example %}')),
    ).toMatchInlineSnapshot(
      `"8:1 error unclosed-fence: The code fence is never closed. End it with a line of \`\`\`."`,
    );
  });
});

describe('tags and attributes', () => {
  test('an unknown tag, and nothing that refers to it', async () => {
    expect(
      await getOnlyDiagnostic(
        feature(
          '{% requirment id="one" %}A{% /requirment %}\n{% criteria %}{% criterion requirement="one" %}B{% /criterion %}{% /criteria %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"7:1 error unknown-tag: No tag is named "requirment". Did you mean "requirement"?"`,
    );
  });

  test('a tag on the third line of a paragraph', async () => {
    expect(
      await getOnlyDiagnostic(feature('One\ntwo\nthree {% nonsense /%} four')),
    ).toMatchInlineSnapshot(
      `"9:7 error unknown-tag: No tag is named "nonsense". "starspec get starspec/all-guides" lists the tags."`,
    );
  });

  test('a misplaced tag', async () => {
    expect(await getOnlyDiagnostic(feature('{% step %}Go.{% /step %}'))).toMatchInlineSnapshot(
      `"7:1 error misplaced-tag: The step tag cannot stand in feature. Put it in flow, phase or path."`,
    );
  });

  test('an else outside any if', async () => {
    expect(await getOnlyDiagnostic(feature('{% else /%}'))).toMatchInlineSnapshot(
      `"7:1 error misplaced-tag: The else tag is in no if. Put it between {% if … %} and {% /if %}."`,
    );
  });

  test('an unknown attribute', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="one" priorty="must" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:25 warning unknown-attribute: The requirement tag has no attribute "priorty". Did you mean "priority"?"`,
    );
  });

  test('a missing attribute', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement %}A{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:1 error missing-attribute: The requirement tag needs the attribute "id". Add id="…"."`,
    );
  });

  test('a misspelled required attribute', async () => {
    expect(
      await getOnlyDiagnostic(domain('{% rule id="one" forse="must" %}A{% /rule %}')),
    ).toMatchInlineSnapshot(
      `"7:18 error missing-attribute: The rule tag needs the attribute "force". Did you mean "force"?"`,
    );
  });

  test('a value outside its set', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="one" priority="shuold" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:25 error invalid-value: "shuold" is not a value of priority. Did you mean "should"? Use must, should, could or wont."`,
    );
  });

  test('a default that is no option', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% setting id="size" type="enum" options="s m" default="xl" /%}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:48 error invalid-value: The default "xl" is not one of the options. Use s or m."`,
    );
  });

  test('an unknown scope', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="one" scope="agents" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:25 error unknown-scope: "agents" is not a scope, so the tag counts as internal. Did you mean "agent"?"`,
    );
  });

  test('an unknown variable', async () => {
    expect(
      await getOnlyDiagnostic(feature('Wait {% $dayz %}.'), { variables: { days: 3 } }),
    ).toMatchInlineSnapshot(
      `"7:6 error unknown-variable: $dayz is not defined. Did you mean "days"?"`,
    );
  });

  test('a property of every object is no variable', async () => {
    expect(await getOnlyDiagnostic(feature('{% $constructor %}'))).toMatchInlineSnapshot(
      `"7:1 error unknown-variable: $constructor is not defined. Add it to "variables" in the config."`,
    );
  });

  test('an older spelling', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% setting id="setting:size" type="string" /%}')),
    ).toMatchInlineSnapshot(
      `"7:12 warning older-spelling: "setting:size" is the older way to name a setting. Write id="size"."`,
    );
  });

  test('a model without a fence', async () => {
    expect(await getOnlyDiagnostic(domain('{% model %}Tables.{% /model %}'))).toMatchInlineSnapshot(
      `"7:1 error missing-fence: The model has no dbml fence. Put the tables in a fence that opens with \`\`\`dbml."`,
    );
  });

  test('DBML, on its own line', async () => {
    expect(
      await getOnlyDiagnostic(
        domain('{% model %}\n  ```dbml\n  Table tools {\n    id int [pk\n  }\n  ```\n{% /model %}'),
      ),
    ).toMatchInlineSnapshot(
      `"11:3 error invalid-dbml: The DBML does not parse: Expect an identifier. Fix this line. A column is written "name type [settings]"."`,
    );
  });
});
