import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempProject } from '#testing/cli.js';
import { git } from '#testing/tracing.js';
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
