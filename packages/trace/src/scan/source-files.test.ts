import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempProject, writeFiles } from '#testing/cli.js';
import { git, repository } from '#testing/tracing.js';
import { createGlobMatcher } from '../common/globs.js';
import { listSourceFiles, type ScanConfig } from './source-files.js';

const empty = (paths: string) => Object.fromEntries(paths.split(' ').map((path) => [path, '']));
const list = (root: string, trace: ScanConfig['trace'] = {}, limit?: number) =>
  listSourceFiles({ root, outDir: 'dist/bundles', docsDir: 'src/content/docs', trace }, limit);

describe('listSourceFiles', () => {
  it('leaves out what git does, by the rules of each folder and of the repository around', async () => {
    const root = tempProject({
      '.gitignore': '*.gen.ts\n/app/build/\nvendor\n',
      'app/.gitignore': '\uFEFF/local.ts\r\n!keep.gen.ts\r\ncache/\r\n',
      'app/lib/.gitignore': '*.ts\n!main.ts\n!vendor\n',
      ...empty(
        'app/a.ts app/a.gen.ts app/keep.gen.ts app/local.ts app/src/local.ts app/build/b.ts ' +
          'app/src/build/b.ts app/src/cache/c.ts app/lib/main.ts app/lib/other.ts ' +
          'app/vendor/v.go app/lib/vendor/v.go',
      ),
    });
    await git(root, 'init');
    const kept = await git(join(root, 'app'), 'ls-files', '--others', '--exclude-standard');
    const code = (paths: string[] = []) => paths.filter((path) => !path.endsWith('.gitignore'));
    expect(code(list(join(root, 'app')))).toEqual(code(kept.split('\n')));
    expect(kept).toContain('lib/vendor/v.go');
  });

  it('agrees with git on rules that have little plain text', async () => {
    const rules = '*.py[cod]\n[Bb]in/\nt[a]/x[b]\n\\#a\na\\ b\nc+(d)  \n.idea/*\n**/gen/**/*.?s\n';
    const names = 'a.pyo a.py Bin/a ta/xb ta/xc #a c+(d) c s/gen/t/a.ts s/gen/a.go';
    const root = tempProject({ '.gitignore': rules, 'a b': '', ...empty(names) });
    await git(root, 'init');
    const kept = await git(root, 'ls-files', '--others', '--exclude-standard');
    expect(list(root)).toEqual(kept.split('\n'));
  });

  it("applies the repository's info/exclude in a linked worktree", async () => {
    const main = await repository(empty('app/a.ts'));
    const linked = join(tempProject(), 'linked');
    await git(main, 'worktree', 'add', linked);
    writeFiles(main, { '.git/info/exclude': 'scratch/\n' });
    writeFiles(linked, empty('app/scratch/b.ts'));
    expect([list(linked), list(join(linked, 'app'))]).toEqual([['app/a.ts'], ['a.ts']]);
  });

  it("applies a submodule's own rules in it, and not those of the repository around", () => {
    const root = tempProject({
      '.gitignore': 'build/\n',
      '.git/modules/lib/info/exclude': 'scratch/\n',
      'lib/.git': 'gitdir: ../.git/modules/lib\r\n',
      ...empty('build/a.ts scratch/b.ts lib/build/c.ts lib/scratch/d.ts'),
    });
    expect(list(root)).toEqual(['.gitignore', 'lib/build/c.ts', 'scratch/b.ts']);
    expect(list(join(root, 'lib'))).toEqual(['build/c.ts']);
  });

  describe('with the project in a subfolder', () => {
    const top = tempProject({
      '.git/info/exclude': 'scratch/\n',
      '.gitignore': '*.gen.js\n',
      'test/.gitignore': '.gitignore\n/local.js\n',
      ...empty(
        'test/a.js test/b.go test/a.gen.js test/local.js test/scratch/c.js test/old/d.js ' +
          'test/node_modules/e.js docs/f.js docs/spec/g.js docs/spec/dist/site/h.js',
      ),
    });
    const root = join(top, 'docs/spec');

    it.each([
      [['../../test'], [], '../../test/a.js ../../test/b.go ../../test/old/d.js'],
      [['./../../test/'], ['../../test/old', '**/*.go'], '../../test/a.js'],
      [['../../test/*.go', '**/*.js'], ['test'], '../../test/b.go g.js'],
      [['../../**/*.js', '.'], ['../../test'], '../f.js g.js'],
      [['..'], ['../../docs/f.js'], 'g.js'],
      [['../../docs'], ['g.js', '../*.ts'], '../f.js'],
    ])('follows %j, less %j', (include, exclude, expected) => {
      expect(list(root, { include, exclude })?.join(' ')).toBe(expected);
    });

    it('tells tests by globs that leave the root, or that match at any depth', () => {
      const files = ['../../test/a.js', '../../lib/a.check.js', '../../lib/a.js', 'test/a.js'];
      const isTest = createGlobMatcher(['../../test', '**/*.check.js']);
      expect(files.filter(isTest)).toEqual(files.slice(0, 2));
      expect(files.filter(createGlobMatcher(['../../**/test']))).toEqual([files[0], files[3]]);
    });
  });

  it('leaves out packages, hidden folders, outputs and prose', () => {
    const paths = 'a.py node_modules/p/i.js .venv/x.py dist/site/s.js src/content/docs/d.js b.md';
    expect(list(tempProject(empty(paths)))).toEqual(['a.py']);
  });

  it('takes folders and globs for include and exclude, and a hidden folder when it is named', () => {
    const root = tempProject(empty('src/a.ts src/old/b.ts lib/c.go lib/d.ts .github/e.yml f.ts'));
    const trace = { include: ['./src/', '**/*.go', '.github'], exclude: ['src/old'] };
    expect(list(root, trace)).toEqual(['.github/e.yml', 'lib/c.go', 'src/a.ts']);
  });

  it('follows no link', () => {
    const root = tempProject(empty('a.ts'));
    symlinkSync(tempProject(empty('b.ts')), join(root, 'outside'), 'junction');
    expect(list(root)).toEqual(['a.ts']);
  });

  it('gives up past a limit', () => {
    expect(list(tempProject(empty('a.ts b.ts c.ts')), {}, 2)).toBeUndefined();
  });
});
