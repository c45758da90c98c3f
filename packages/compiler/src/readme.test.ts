import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const README = readFileSync(new URL('../../../README.md', import.meta.url), 'utf8');
const fenced = (language: string) =>
  new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(README)![1]!;

test("the README's spec gives the README's bundle", async () => {
  const { problems, files } = await build({
    'content/features/renew-loan.feature.mdoc': fenced('markdoc'),
    ...doc('role', 'member', '{% tldr %}Someone who borrows tools.{% /tldr %}'),
  });
  expect(problems).toEqual([]);
  expect(files.get('dist/bundles/feature/renew-loan.toon')).toBe(fenced('toon'));
});
