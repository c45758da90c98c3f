import { describe, expect, it } from 'vitest';
import { findMarkers } from '../scan/markers.js';
import { listEnclosing, NAME_WILDCARD, type TestDeclaration } from './declaration.js';
import { parseTestOutline } from './outline.js';

function formatName(declaration: TestDeclaration): string {
  const names = listEnclosing(declaration)
    .reverse()
    .slice(1)
    .map(({ name }) => name);
  return names.join(' > ').replaceAll(NAME_WILDCARD, '*') || '(file)';
}

/** What a marker in the place of HERE speaks for. */
async function findScope(extension: string, source: string): Promise<string> {
  const text = source.replace('HERE', '@spec feature/x#r');
  const markers = findMarkers(text, new Set(['feature']));
  const [scope] = (await parseTestOutline(`a.${extension}`, text, markers)).scopes;
  if (scope?.kind !== 'declared') return `(${scope?.kind})`;
  return scope.declarations.map(formatName).join(', ').replace('@spec feature/x#r', 'HERE');
}

describe('a marker', () => {
  it.each([
    ['ts', 'g > b', "describe('g', () => {\n  it('a', f);\n  // HERE\n  it('b', f);\n});"],
    ['ts', 'g > b', "describe('g', () => {\nit('a', f);\n// HERE\nit('b', f);\n});"],
    ['ts', 'a', "it('a', () => {\n  run();\n  // HERE\n});\nit('b', f);"],
    ['ts', 'a', "it('a', f); // HERE\nit('b', f);"],
    ['ts', 'b', "// it('a', f);\n// HERE\n// It holds (at most) ten.\nit('b', f);"],
    ['ts', 'b', "const é = '🏺';\nconst s = `\nit('a', f);\n`;\n// HERE\nit('b', f);"],
    ['ts', 'g', "describe('g', () => { // HERE\n  it('a', f);\n});"],
    ['ts', 'g', "describe('g', () => {\n  // HERE\n  beforeEach(f);\n  it('a', f);\n});"],
    ['ts', 'g > a HERE', "describe('g', () => { it('a HERE', f); it('b', f); });"],
    ['ts', 'a', "test('a', { tag: ['HERE'] }, async () => {});"],
    ['ts', '(file)', "// HERE\nimport x from 'x';\nit('a', f);"],
    ['ts', '(file)', "// HERE\n\nit('a', f);"],
    [
      'rb',
      'g > 2 > a',
      "describe 'g' do\n  with_ruby('2') do\n    # HERE\n    it('a') {}\n  end\nend",
    ],
    ['kt', 'when full > a', 'inner class `when full` {\n    // HERE\n    @Test fun a() {}\n}'],
    ['ts', '(file)', "it('a', () => {\n});\n// HERE\nfunction make() {}"],
    ['ts', 'a', "/**\n * HERE\n\n */\nit(\n  'a',\n  f,\n);"],
    ['ts', 'holds *', "// HERE\nit.each<Row>([\n  [')'],\n])('holds %s', f);"],
    ['tsx', 'a', "it('z', () => <p>it('y')</p>);\n{/* */}\n// HERE\nit('a', f);"],
    ['js', 'holds * pots', 'for (const n of all) {\n  // HERE\n  test(`holds ${n} pots`, f);\n}'],
    ['js', "it's *", "// HERE\nit('it\\'s ' + n, f);"],
    ['js', 'a', "// HERE\n(onLinux ? it : it.skip)('a', () => {});"],
    ['js', 'g > a', "onLinux('g', () => {\n  // HERE\n  it('a', f);\n});"],
    ['rb', 'Shelf > holds', "RSpec.describe Shelf do\n  # HERE\n  it 'holds' do\n  end\nend"],
    ['py', 'test_a', 'def test_a():\n    run()\n    # HERE\n\ndef test_b():\n    pass'],
    ['py', 'test_a', 'def test_a():\n    run()\n    # HERE\ndef test_b():\n    pass'],
    ['py', 'test_b', 'def test_a():\n    run()\n# HERE\ndef test_b():\n    pass'],
    [
      'py',
      'T > test_b',
      'class T:\n    def test_a(self):\n        run()\n\n    # HERE\n    def test_b(self):\n        pass',
    ],
    ['py', 'test_a', 'async def test_a(\n    kiln,\n):\n    # HERE\n    run()'],
    ['py', 'test_a', '@slow\n# HERE\n@mark.x\ndef test_a():\n    pass'],
    ['py', 'T', 'class T:\n    """HERE"""\n    def test_a(self):\n        pass'],
    ['py', '(file)', '"""HERE"""\ndef test_a():\n    pass'],
    ['py', 'holds_ten', 'def test_a():\n    pass\n# HERE\ndef holds_ten():\n    pass'],
    ['rs', 'tests > books', 'mod tests {\n    #[test]\n    // HERE\n    fn books() {}\n}'],
    ['rs', 'books', 'proptest! {\n    // HERE\n    #[test]\n    fn books(n in 0..9) {}\n}'],
    [
      'cs',
      'S > Books',
      'public class S\n{\n    // HERE\n    [Fact]\n    public async Task Books()\n    {\n    }\n}',
    ],
    ['java', 'S', '@Tag("a")\n// HERE\nclass S {\n    @Test void a() {}\n}'],
    ['cc', 'Shelf > Books', '// HERE\nTEST_F(Shelf, Books) {\n}'],
    ['cc', 'books', 'TEST_CASE("books", "[a]") {\n  // HERE\n  REQUIRE(x);\n}\nTEST_CASE("b") {}'],
    ['php', 'books', "<?php\n// HERE\nit('books', function () {})->with([1]);"],
    ['sh', 'test_a', '# HERE\ntest_a() {\n  true\n}'],
    ['kt', 'S > books a pot', 'class S {\n    // HERE\n    @Test\n    fun `books a pot`() {}\n}'],
    [
      'swift',
      'S > testA',
      'final class S: XCTestCase {\n    func testA() {\n        // HERE\n    }\n    func testB() {}\n}',
    ],
    [
      'dart',
      'g > a',
      "void main() {\n  group('g', () {\n    // HERE\n    test('a', () {});\n  });\n}",
    ],
  ])('in .%s speaks for %s: %j', async (extension, expected, text) => {
    expect(await findScope(extension, text)).toBe(expected);
  });

  it.each([
    ['ts', "it('a', f);\n// HERE\n// it('b', f);\nit('c', f);"],
    ['ts', "// it('b HERE', f);\n\nit('c', f);"],
    ['ts', "// HERE\n/* it.each(rows)('b', f); */\nit('c', f);"],
    ['ts', "/*\n// HERE\nit('b', f);\n*/\nit('c', f);"],
    ['ts', "// it('b', () => {\n//   // HERE\n// });\nit('c', f);"],
    ['ts', "// HERE\n// dbTest('b', async () => {\n// });\nit('c', f);"],
    ['ts', "it('a', f);\n// HERE\n\nit('c', f);"],
    ['ts', "describe('g', () => {\n  it('a', f);\n  // HERE\n});\nit('c', f);"],
    ['ts', "it('a', f);\n// HERE\n"],
    ['ts', "describe('g', () => {\n  it('a', f);\n  // HERE\n  checkAll(shelves);\n});"],
    [
      'ts',
      "describe('g', () => {\n  it('a', f);\n  // HERE\n  checkAfterFiring(before, after);\n});",
    ],
    ['py', '# HERE\n# def test_a():\n#     pass\ndef test_b():\n    pass'],
    ['py', 'import x\n"""\n# HERE\ndef test_a():\n    pass\n"""\ndef test_b():\n    pass'],
    [
      'py',
      'class T:\n    def test_a(self):\n        pass\n    # HERE\n    # def test_b(self):\n    #     pass\n',
    ],
    ['go', 'package a\nfunc TestA(t *T) {\n\t// HERE\n\t// t.Run("b", f)\n\tt.Run("c", f)\n}'],
    ['kt', 'class S {\n    // HERE\n    // @Test fun a() {}\n    @Test\n    fun b() {}\n}'],
    ['ts', "import x from 'x';\n\n// HERE\n// TODO\n\nit('a', f);"],
    ['ts', "it.each([\n  ['a', 1],\n  // HERE\n  // ['b', 2],\n])('%s', f);"],
    ['ts', "it.each([\n  ['a', 1],\n  // ['b HERE', 2],\n])('%s', f);"],
    ['ts', "// HERE\n// [1, 2].forEach((n) => it(`b ${n}`, f));\nit('c', f);"],
    ['rb', "describe 'g' do\n  # HERE\n  # it { is_expected.to eq 2 }\n  it('c') {}\nend"],
    [
      'cs',
      'class S {\n  [Theory]\n  // HERE\n  // [InlineData(2)]\n  [InlineData(1)]\n  void A(int n) {}\n}',
    ],
    ['py', 'def test_a():\n    pass\n\n    # HERE\n    def test_b():\n        pass'],
    ['lua', 'local a = 1\n-- HERE\ncheck(a)\n'],
  ])('in .%s borrows from no neighbour: %j', async (extension, text) => {
    expect(await findScope(extension, text)).toBe('(unknown)');
  });

  it('is placed by lines in a file that nests too deeply for its tree', async () => {
    const text = `a${'.b()'.repeat(20_000)};\n// HERE\nit('c', () => {});`;
    expect(await findScope('js', text)).toBe('c');
  });

  it('in a table of cases speaks for a row', async () => {
    expect(await findScope('ts', "it.each([\n  ['HERE', 1],\n])('%s', f);")).toBe('(row)');
  });
});

it.each([
  ['ts', "xdescribe('g', () => {});", true],
  ['ts', `it.${'todo'}('a');`, true],
  ['ts', "it.concurrent.fails('a', f);", true],
  ['ts', "const broken = it.failing;\nbroken('a', f);", true],
  ['ts', "it('a', { fails: true }, () => {});", true],
  ['ts', "test('a', () => {\n  test.fail();\n});", true],
  ['ts', "test('a', () => {\n  test.fail(isWindows);\n});", false],
  ['ts', "it.skipIf(isWindows)('a', f);", false],
  ['py', '@pytest.mark.xfail(reason="a")\ndef test_a(): pass', true],
  ['py', '@pytest.mark.xfail(IS_WINDOWS, reason="a")\ndef test_a(): pass', false],
  ['py', '@pytest.mark.skipif(IS_WINDOWS)\ndef test_a(): pass', false],
  ['ts', "let run = it;\nif (isSlow) run = it.skip;\nrun('a', () => {});", false],
  ['ts', "it('a', () => {\n  test.equal('b');\n});", false],
  ['rb', "describe 'g' do\n  property :name\n  def test_helper; end\nend", false],
  ['swift', 'func testA() {\n    XCTExpectFailure("a")\n}', true],
  ['cc', 'TEST_CASE("a", "[!shouldfail]") {}', true],
])('knows whether this .%s test cannot pass: %j', async (extension, text, expected) => {
  const { declarations } = await parseTestOutline(`a.${extension}`, text, []);
  expect(declarations.map(({ isSkipped }) => isSkipped)).toEqual([expected]);
});
