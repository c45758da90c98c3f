import { ALL_CONVENTIONS } from '#testing/conventions.js';
import { decode } from '@toon-format/toon';
import { describe, expect, test } from 'vitest';
import { exampleSources } from '#testing/example.js';
import { renderMdx } from '#testing/mdx.js';
import { build, load } from '#testing/project.js';
import { getOutline } from './core/outline.js';
import { buildLibraryBundles } from './served-bundles.js';

const { sources, config } = await exampleSources();
const example = await build(sources, config, { guides: true });
const endingIn = (suffix: string) => [...example.files].filter(([path]) => path.endsWith(suffix));

describe('the example', () => {
  test('compiles with no diagnostic', () => {
    expect(example.problems).toEqual([]);
  });

  test("uses every format, and every document type and tag but the conventions'", async () => {
    const { instructions, registry } = example.spec;
    const documents = [...example.spec.documents, ...(await load(ALL_CONVENTIONS)).spec.documents];
    const tags = [...documents, ...instructions].flatMap((each) => getOutline(each).items);
    const unused = (names: Iterable<string>, used: string[]) =>
      [...names].filter((name) => !used.includes(name));
    expect(
      unused(
        ['mdoc', 'md', 'yaml', 'feature', 'json'],
        documents.map(({ format }) => format),
      ),
    ).toEqual([]);
    expect(
      unused(
        registry.types.keys(),
        documents.map(({ type }) => type),
      ),
    ).toEqual([]);
    // An include gives way to its fragment when the file is read.
    expect(
      unused(
        registry.tags.keys(),
        tags.map(({ tag }) => tag.name),
      ),
    ).toEqual(['include']);
  });

  test('gives the same bytes twice, whatever the order of its files', async () => {
    const reversed = Object.fromEntries(Object.entries(sources).reverse());
    expect((await build(reversed, config, { guides: true })).files).toEqual(example.files);
  });

  test('has bundles that decode to what was encoded', () => {
    for (const [ref, bundle] of buildLibraryBundles(example.spec).bundles)
      expect(example.bundle(ref)).toEqual(bundle);
    for (const [path, text] of endingIn('.toon')) {
      const { type, id } = decode(String(text)) as { type: string; id: string };
      expect(
        path.startsWith('dist/bundles/starspec/') || path === `dist/bundles/${type}/${id}.toon`,
      ).toBe(true);
    }
  });

  test('has pages that evaluate as MDX, each with ids of its own', async () => {
    for (const [path, text] of endingIn('.mdx')) {
      const html = await renderMdx(String(text));
      const ids = [...html.matchAll(/<[^>]* id="([^"]*)"/g)].map(([, id]) => id);
      expect(html, path).not.toBe('');
      expect(
        ids.filter((id, index) => ids.indexOf(id) !== index),
        path,
      ).toEqual([]);
    }
  });
});
