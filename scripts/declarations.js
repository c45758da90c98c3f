// Writes the type declarations of the public API into lib/types.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import glob from 'fast-glob';
import { entryPoints, root } from './workspace.js';

const types = join(root, 'lib/types');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync(types, { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.declarations.json'], {
  cwd: root,
  stdio: 'inherit',
});

// The workspace packages are not published, so their names become relative paths.
for (const file of glob.sync('**/*.d.ts', { cwd: types })) {
  const text = readFileSync(join(types, file), 'utf8').replace(
    /(from |import\()(['"])(@starspec\/[^'"]+)\2/g,
    (_, lead, quote, name) =>
      `${lead}${quote}./${posix.relative(posix.dirname(file), entryPoints.get(name)).replace(/\.ts$/, '.js')}${quote}`,
  );
  writeFileSync(join(types, file), text);
}
