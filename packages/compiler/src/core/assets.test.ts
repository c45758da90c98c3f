import { expect, test } from 'vitest';
import { build } from '#testing/project.js';

const imagesIn = (page: string) => [...page.matchAll(/!\[\w*\]\((.*?)\)/g)].map(([, url]) => url);

test('an image in a source folder beside the root is copied into the site', async () => {
  const { files, page } = await build(
    { '../specs/personas/potter.md': '![Wheel](wheel.png)', '../specs/personas/wheel.png': 'png' },
    { artifactDirs: ['../specs'] },
  );
  expect(imagesIn(page('personas/potter'))).toEqual(['/assets/specs/personas/wheel.png']);
  expect(files.has('public/assets/specs/personas/wheel.png')).toBe(true);
});

// Astro imports any other address as a module, and decodes each. An error in either step stops its build.
test('a page holds only images with a whole, well-encoded address', async () => {
  const urls = ['#', '', 'https://', 'https://example.com/100%.png', '/logo'];
  const images = urls.map((url, index) => `![Picture${index}](${url})`).join(' ');
  const { page, text } = await build({ 'specs/personas/potter.md': images }, { base: '/spec' });
  expect(imagesIn(page('personas/potter'))).toEqual([
    'https://example.com/100%25.png',
    '/spec/logo',
  ]);
  expect(await text('personas/potter')).toContain('Picture0 Picture1 Picture2');
});
