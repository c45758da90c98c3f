import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { starspec, tempProject } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { OUTSIDE_VITEST } from '#testing/site.js';

const project = (files: Record<string, string>) =>
  tempProject({
    ...doc('article', 'news', 'It opened.'),
    'starspec.config.js': "export default { mode: 'journal' };",
    'dist/site/index.html': 'The last site.',
    ...files,
  });

test('a page that Astro cannot read is named with its line, and the last site stays', async () => {
  const root = project({ 'src/content/docs/ours.mdx': '---\ntitle: Ours\n---\n\nOpen {\n' });
  const { status, stdout, stderr } = await starspec(['build'], root, OUTSIDE_VITEST);
  expect(status).toBe(1);
  expect(stdout).not.toContain('Built');
  expect(stderr.slice(stderr.indexOf('error: ')).split('\n')).toEqual([
    'error: Astro could not build the site.',
    '  src/content/docs/ours.mdx:5',
    expect.stringContaining('closing brace'),
    "  Fix that and build again. --verbose shows Astro's log and stack.",
    '',
  ]);
  expect(readFileSync(join(root, 'dist/site/index.html'), 'utf8')).toBe('The last site.');
});

test("--verbose adds Astro's stack", async () => {
  const root = project({ 'src/content/docs/ours.md': '---\nlabel: Ours\n---\n' });
  const { status, stderr } = await starspec(['build', '--verbose'], root, OUTSIDE_VITEST);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^ {2}src\/content\/docs\/ours\.md\n.*\n +title: .*Required\n/m);
  expect(stderr).toMatch(/^ +at .*astro/m);
});
