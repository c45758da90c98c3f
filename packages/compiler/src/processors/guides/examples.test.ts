import { describe, expect, it } from 'vitest';
import { examplesOf, GUIDE_FILES } from '#testing/guide-examples.js';
import { load } from '#testing/project.js';
import { isRootTagName } from './index-files.js';

const { registry } = (await load({})).spec;
const guides = Object.keys(GUIDE_FILES).map((path) => ({ path, ...examplesOf(path, registry) }));

function merged(parts: Record<string, string>[]): Record<string, string> {
  return Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
}

const product = merged(
  guides.filter(({ path }) => path.startsWith('tag/')).map(({ files }) => files),
);
const snippets = merged(guides.map((guide) => guide.snippets));

const others = guides.filter(
  ({ path, files }) => !path.startsWith('tag/') && Object.keys(files).length > 0,
);

async function listProblems(files: Record<string, string>): Promise<string[]> {
  const { diagnostics, spec } = await load(files, {}, { guides: true });
  // A file that is skipped has no diagnostic either. The empty ones stand for images.
  const unread = Object.keys(files).filter((path) => files[path] && !spec.documentAt(path));
  return [
    ...unread.map((path) => `${path} was not read`),
    ...diagnostics.map(({ file, line, code, message }) => `${file}:${line} ${code} ${message}`),
  ];
}

describe('the examples in the guides', () => {
  it('form one product, with a document of every .mdoc type', async () => {
    const { spec, problems } = await load(product);
    expect(problems).toEqual([]);
    const roots = [...registry.tags.keys()].filter((name) => isRootTagName(name, registry));
    expect(roots.filter((type) => spec.ofType(type).length === 0)).toEqual([]);
  });

  it('compile as snippets, each in the parents that it needs', async () => {
    expect(Object.keys(snippets).length).toBeGreaterThan(40);
    expect(await listProblems({ ...product, ...snippets })).toEqual([]);
  });

  it.each(others)('compile as the files of $path', async ({ files }) => {
    expect(await listProblems({ ...product, ...files })).toEqual([]);
  });
});
