import { describe, expect, it } from 'vitest';
import { getDeclarationChain, NAME_WILDCARD } from './declaration.js';
import { parseTestOutline } from './test-outline.js';

/** The test that the line with HERE speaks for. */
function ownerIn(text: string): string {
  const line = text.split('\n').findIndex((each) => each.includes('HERE')) + 1;
  const owner = parseTestOutline(text).ownerOf(line);
  const names = owner
    ? getDeclarationChain(owner).map(({ name }) => name.replaceAll(NAME_WILDCARD, '*'))
    : ['(file)'];
  return names.join(' > ');
}

describe('parseTestOutline', () => {
  it.each([
    ['g > b', "describe('g', () => {\n  it('a', f);\n  // HERE\n  it('b', f);\n});"],
    ['a', "it('a', () => {\n  run();\n  // HERE\n});\nit('b', f);"],
    ['(file)', "// HERE\nimport x from 'x';\nit('a', f);"],
    ['(file)', "it('a', () => {\n});\n// HERE\nfunction make() {}"],
    ['a', "/**\n * HERE\n */\nit(\n  'a',\n  f,\n);"],
    ['holds *', "// HERE\nit.each([\n  [')'],\n])('holds %s', f);"],
    ['holds * pots', 'for (const n of all) {\n  // HERE\n  test(`holds ${n} pots`, f);\n}'],
    ["it's", "// HERE\nit('it\\'s', f);"],
    ['* > holds', "RSpec.describe Shelf do\n  # HERE\n  it 'holds' do\n  end\nend"],
    ['test_a', 'def test_a():\n    run()\n    # HERE\n\ndef test_b():\n    pass'],
    ['test_a', 'async def test_a(\n    kiln,\n):\n    # HERE\n    run()'],
    ['tests > books', 'mod tests {\n    // HERE\n    #[test]\n    fn books() {}\n}'],
    [
      'S > Books',
      'public class S\n{\n    // HERE\n    [Fact]\n    public async Task Books()\n    {\n    }\n}',
    ],
    ['S > books a pot', 'class S {\n    // HERE\n    @Test\n    fun `books a pot`() {}\n}'],
    ['Books', '// HERE\nTEST_F(Shelf, Books) {\n}'],
  ])('finds %s in %j', (owner, text) => {
    expect(ownerIn(text)).toBe(owner);
  });

  it('knows which tests the source marks as skipped', () => {
    const text = [
      "xdescribe('g', () => {",
      "  it('a', f);",
      '});',
      `it.${'todo'}('b');`,
      "it('c', f);",
    ];
    const { declarations } = parseTestOutline(text.join('\n'));
    expect(declarations.map(({ skipped }) => skipped)).toEqual([true, true, true, false]);
  });
});
