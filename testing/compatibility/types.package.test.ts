import { readFileSync, statSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import glob from 'fast-glob';
import { beforeAll, expect, test } from 'vitest';
import { run, tempProject } from '../cli.js';
import { CHECKOUT, sh } from '../installed.js';
import { V1 } from './release.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const lastChange = (pattern: string) =>
  Math.max(
    0,
    ...glob
      .sync(pattern, { cwd: CHECKOUT, absolute: true, ignore: ['**/node_modules'] })
      .map((file) => statSync(file).mtimeMs),
  );

// Writing the declarations takes far longer than checking them, so it is done only when needed.
beforeAll(async () => {
  if (lastChange('lib/types/**') > lastChange('{packages,scripts}/**')) return;
  await sh([process.execPath, 'scripts/declarations.js'], CHECKOUT);
});

test("code that was written against the release's types still checks", async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    // Otherwise a declaration whose import leads nowhere would let everything pass.
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    module: 'NodeNext',
    target: 'ES2023',
  };
  const root = tempProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['consumer.ts'] }),
    'consumer.ts': readFileSync(join(V1, 'consumer.ts')),
    'every-key.ts': readFileSync(join(V1, 'every-key.config.js')),
    'node_modules/.keep': '',
  });
  symlinkSync(CHECKOUT, join(root, 'node_modules/starspec'), 'junction');
  expect(await run(process.execPath, [TSC], root)).toEqual({ status: 0, stdout: '', stderr: '' });
});
