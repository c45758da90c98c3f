import { expect, it } from 'vitest';
import { feature, FEATURE_PATH, requirement, traced } from '#testing/tracing.js';

const MARK = '@spec feature/x#r';
const passed = (classname: string, name: string) =>
  `<testcase classname="${classname}" name="${name}"/>`;
const failed = (classname: string, name: string) =>
  passed(classname, name).replace('/>', '><failure/></testcase>');
const SHARED =
  "function vessel() {\n  describe('fill', () => { it('holds', f); });\n  it('stands', f);\n}\n";
const JUG = passed('a.test.js', 'jug > stands') + failed('a.test.js', 'jug > fill > holds');

it.each<[string, string, Record<string, string>, string, string]>([
  [
    'a marked group that runs a shared group',
    'failing',
    { 'a.test.js': `${SHARED}// ${MARK}\ndescribe('jug', () => { vessel(); });` },
    'a.test.js',
    JUG,
  ],
  [
    'a marked call of a shared group',
    'failing',
    { 'a.test.js': `${SHARED}describe('jug', () => {\n// ${MARK}\nvessel();\n});` },
    'a.test.js',
    JUG,
  ],
  [
    'a marked class that inherits a nested class',
    'failing',
    {
      'test_a.py': `class Base:\n  def test_a(s): pass\n  class TestFill:\n    def test_b(s): pass\n# ${MARK}\nclass TestJug(Base): pass`,
    },
    'pytest',
    passed('test_a.TestJug', 'test_a') + failed('test_a.TestJug.TestFill', 'test_b'),
  ],
  [
    'a test in a wrapper in shared examples',
    'passing',
    {
      'spec/a.rb': `shared_examples 'v' do\n  with_ruby('2') do\n    # ${MARK}\n    it('holds') {}\n  end\nend`,
    },
    'rspec',
    passed('spec/a.rb', 'Jug behaves like v holds'),
  ],
  [
    "a group's failed hook, beside a test that reads the same",
    'failing',
    {
      'a.test.js': `describe('a', () => { it('b', f); });\n// ${MARK}\ndescribe('a b', () => { it('c', f); });`,
    },
    'a.test.js',
    passed('a.test.js', 'a > b') + passed('a.test.js', 'a b > c') + failed('a.test.js', 'a b'),
  ],
  [
    'the other part of a partial class',
    'failing',
    {
      'OneTests.cs': `// ${MARK}\npartial class P { [Fact] void X() {} }`,
      'TwoTests.cs': 'partial class P { [Fact] void Y() {} }',
    },
    'P',
    passed('P', 'X') + failed('P', 'Y'),
  ],
  [
    'the rows of an overloaded method',
    'passing',
    {
      'ShelfTest.java': `class ShelfTest {\n@Test void a() {}\n// ${MARK}\n@ParameterizedTest void a(int n) {}\n}`,
    },
    'ShelfTest',
    failed('ShelfTest', 'a') + passed('ShelfTest', 'a(int)[1]'),
  ],
  [
    "pytest's --junit-prefix",
    'failing',
    { 'tests/test_a.py': `# ${MARK}\ndef test_a(): pass` },
    'pytest',
    failed('unit.tests.test_a', 'test_a'),
  ],
  [
    "jest-junit's {classname}-{title}",
    'passing',
    { 'a.test.js': `describe('g', () => {\n// ${MARK}\nit('a', f);\n});` },
    'g',
    passed('g-a', 'g-a'),
  ],
  [
    "a reporter that gives a test's file and no group",
    'passing',
    { 'a.test.js': `describe('g', () => {\n// ${MARK}\nit('a', f);\n});` },
    'g',
    passed('a.test.js', 'a'),
  ],
  [
    'a group that is named after a file',
    'passing',
    { 'shelf.js': '', 'a.test.js': `describe('shelf.js', () => {\n// ${MARK}\nit('a', f);\n});` },
    'shelf.js',
    passed('shelf.js a', 'shelf.js a'),
  ],
  [
    "gotestsum's short names",
    'passing',
    {
      'go.mod': 'module example.com/kiln',
      'shelf/a_test.go': `package shelf\n// ${MARK}\nfunc TestA(t *T) {}`,
    },
    'shelf',
    passed('shelf', 'TestA'),
  ],
  [
    'a path from Windows',
    'passing',
    { 'test/a.js': `// ${MARK}\nit('a', f);` },
    'Root',
    '<testcase name="a" classname="a" file="D:\\ci\\test\\a.js"/>',
  ],
])('%s is %s', async (_title, state, files, suite, cases) => {
  const report = `<testsuite name="${suite}">${cases}</testsuite>`;
  const { states, trace } = await traced({
    ...files,
    [FEATURE_PATH]: feature(requirement('r')),
    'reports/r.xml': report,
  });
  expect([states.r, trace.findings]).toEqual([state, []]);
});
