import { describe, expect, it } from 'vitest';
import { findMarkers } from '../scan/markers.js';
import { fingerprintMarkedCode } from './marked-code.js';

async function fingerprint(extension: string, source: string): Promise<string | undefined> {
  const text = source.replace('HERE', '@spec feature/x#r');
  const places = findMarkers(text, new Set(['feature'])).map(({ at }) => at);
  expect(places).toHaveLength(1);
  return (await fingerprintMarkedCode(`a.${extension}`, text, places))[0];
}

describe('marked code', () => {
  it.each([
    ['ts', "// HERE\ntype A = 'a' | 'b';", '// HERE\ntype A =\n  | "a"\n  | "b";'],
    ['ts', "// HERE\nconst a = { 'b': .50, c: 0XFF };", '// HERE\nconst a = { b: 0.5, c: 0xff };'],
    ['tsx', '// HERE\nconst A = <p>a <b>c</b></p>;', '// HERE\nconst A = <p>a{" "}\n<b>c</b></p>;'],
    [
      'vue',
      "// HERE\nfunction f() {\n  return 'a'\n}",
      '// HERE\nfunction f() {\n  return "a";\n}',
    ],
    [
      'ts',
      "// HERE\nexport const f = (a) => g('x', [a, 1]) && (b || c);",
      'const other = 1\n/** HERE\n * Why. */\nexport const f = a =>\n  g(\n    "x", // so\n    [a, 1,],\n  ) && ((b || c))\nother++',
    ],
    [
      'ts',
      'class A {\n  // HERE\n  @get() f() { a(); }\n  g() { b(); }\n}',
      'class A {\n  g() { c(); }\n  // HERE\n  @get()\n  f() {\n    a();\n  }\n}',
    ],
    [
      'tsx',
      '// HERE\nconst A = () => <p>a b</p>;',
      '// HERE\nconst A = () => (\n  <p>\n    a\n    b\n  </p>\n);',
    ],
    [
      'js',
      "function routes() {\n  // HERE\n  app.get('/a', () => 1);\n  app.get('/b', () => 2);\n}",
      "function routes() {\n  // HERE\n  app.get('/a', () => 1);\n  app.get('/b', () => 3);\n}",
    ],
    [
      'py',
      "# HERE\ndef f(a):\n    return g(a, 'x')\nb = 1",
      '# HERE\ndef f(\n  a,\n):\n  """Why."""\n  # So.\n  return g(a, \\\n "x")\nb = 2',
    ],
    [
      'py',
      'class A:\n    # HERE\n    def f(self): a()\n    def g(self): b()',
      'class A:\n    # HERE\n    def f(self):\n        a()\n    def g(self): c()',
    ],
    [
      'rb',
      "class A\n  # HERE\n  def f\n    'a'\n  end\n  def g; 1; end\nend",
      'class A\n  # HERE\n  def f\n    "a" # so\n  end\n  def g; 2; end\nend',
    ],
    [
      'go',
      'package a\n\n// HERE\nfunc F() { g(1) }\nvar b = 1',
      'package a\n\n// HERE\nfunc F() {\n\tg(\n\t\t1,\n\t)\n}\nvar b = 2',
    ],
    [
      'java',
      'class A {\n  // HERE\n  @Get int f() { return 1; }\n  int b = 1;\n}',
      'class A {\n  /** HERE */\n  @Get\n  int f()\n  {\n    return 1;\n  }\n  int b = 2;\n}',
    ],
    [
      'kt',
      '// HERE\nfun f(a: Int) {\n  g(a)\n}\nval b = 1',
      '// HERE\nfun f( a : Int )\n{\n    g( a ) // so\n}\nval b = 2',
    ],
  ])(
    'in .%s is the same after formatting, comments and edits nearby: %j',
    async (extension, before, after) => {
      expect(await fingerprint(extension, after)).toBe(await fingerprint(extension, before));
    },
  );

  it.each([
    ['ts', '// HERE\nexport function f(a) {\n  return a === b;\n}', 'a === b', 'true'],
    ['ts', '// HERE\nconst a = (b || c) && d;', '(b || c) && d', 'b || (c && d)'],
    ['ts', "// HERE\nconst a = 'b c';", 'b c', 'b  c'],
    ['ts', "// HERE\nconst a = 'http://b';", '//b', '//c'],
    ['ts', '// HERE\nconst a = f();', 'f()', 'f'],
    ['ts', '// HERE\nconst [, a] = b;', ', a', 'a'],
    ['ts', '// HERE\nfunction f() {\n  return a;\n}', 'return a', 'return\na'],
    ['ts', '// HERE\nfunction f() {\n  check();\n}', 'check', '// check'],
    ['ts', 'function f() {\n  // HERE\n  check();\n  return ok;\n}', 'ok', 'true'],
    ['ts', 'export const LIMIT = 10; // HERE', '10', '99'],
    ['ts', "// HERE\nimport a from 'a';\nexport const b = 1;", '= 1', '= 2'],
    ['ts', 'class A {\n  // HERE\n  @guard()\n  f() { a(); }\n}', 'a()', 'b()'],
    ['ts', 'const a = {\n  // HERE\n  limit: 10,\n};', '10', '99'],
    ['py', '# HERE\ndef f():\n    if a:\n        b()\n    c()', '    c()', '        c()'],
    ['py', '@login_required\ndef f():\n    """HERE"""\n    b()', '@login_required\n', ''],
    ['py', '@login_required\n# HERE\ndef f():\n    b()', '@login_required\n', ''],
    ['java', 'class A {\n  @Entity\n  // HERE\n  public class B { int a = 1; }\n}', '= 1', '= 2'],
    ['ts', "class A {\n  @roles('admin')\n  // HERE\n  f() {}\n}", 'admin', 'all'],
    [
      'ts',
      '// HERE\nexport function f(a: string): boolean;\nexport function f(a) { return ok; }',
      'ok',
      'true',
    ],
    ['rb', 'class A\n  # HERE\n  Q = <<~SQL\n    select 1\n  SQL\nend', 'select 1', 'select 2'],
    ['swift', '// HERE\nfunc f() {\n#if DEBUG\n    log()\n#endif\n    return ok\n}', 'ok', 'true'],
    ['py', '# HERE\na = (1,)', '(1,)', '(1)'],
    ['rs', '// HERE\n#[inline]\nfn f() -> u8 { a }', '{ a }', '{ a; }'],
    ['rs', '// HERE\nfn f() { check!(a == "b"); }', '"b"', '"c"'],
    ['cs', 'class A {\n  // HERE\n  [Authorize]\n  public int F() => 1;\n}', '[Authorize]', ''],
    ['c', '// HERE\n#define LIMIT 10\n', '10', '99'],
    ['php', '<?php\n// HERE\nfunction f() { return "$a"; }', '"$a"', "'$a'"],
    ['rb', '# HERE\ndef f\n  <<~SQL\n    select 1\n  SQL\nend', 'select 1', 'select 2'],
    ['sh', '# HERE\nf() {\n  cat <<EOF\na $b c\nEOF\n}', ' c\n', ' d\n'],
    ['sql', '-- HERE\nCREATE TABLE a (\n  b int CHECK (b > 0)\n);', '> 0', '> 1'],
    ['sql', '-- HERE\nSELECT a\nFROM b\nWHERE c = 1;', '= 1', '= 2'],
    ['ex', '# HERE\ndef f(a) do\n  a + 1\nend', '+ 1', '+ 2'],
  ])('in .%s changes with what it does: %j', async (extension, source, from, to) => {
    const changed = await fingerprint(
      extension,
      source.replace(from, () => to),
    );
    expect(changed).not.toBe(await fingerprint(extension, source));
  });

  it('keeps the hashes that locks hold', async () => {
    const hashes = [
      await fingerprint(
        'ts',
        "// HERE\nexport function f(a: number) {\n  return a > 1 ? 'b' : null;\n}",
      ),
      await fingerprint('py', '# HERE\ndef f(a):\n    return a > 1'),
      await fingerprint('kt', '// HERE\nfun f(a: Int) = a > 1'),
    ];
    expect(hashes).toMatchInlineSnapshot(`
      [
        "3febc338a5631c87",
        "0fe755539beacaf1",
        "a44ee36dfdcbd078",
      ]
    `);
  });
});
