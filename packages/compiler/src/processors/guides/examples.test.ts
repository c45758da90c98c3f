import { describe, expect, it } from 'vitest';
import { readTree, starspec, tempProject } from '#testing/cli.js';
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
// Its first example is a config, which only the command line loads.
const PLUGIN_GUIDE = 'adding-a-tag.mdoc';
const others = guides.filter(
  ({ path, files }) =>
    !path.startsWith('tag/') && path !== PLUGIN_GUIDE && Object.keys(files).length > 0,
);

async function faultsOf(files: Record<string, string>): Promise<string[]> {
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
    expect(await faultsOf({ ...product, ...snippets })).toEqual([]);
  });

  it.each(others)('compile as the files of $path', async ({ files }) => {
    expect(await faultsOf({ ...product, ...files })).toEqual([]);
  });

  it('give what adding-a-tag promises', async () => {
    const librarian = 'content/roles/librarian.role.mdoc';
    const { files } = examplesOf(PLUGIN_GUIDE, registry);
    const root = tempProject({ [librarian]: product[librarian] ?? '', ...files });
    expect((await starspec(['compile', '--strict'], root)).status).toBe(0);
    const output = readTree(root);
    expect(output['dist/bundles/decision/no-deposits.toon']).toContain(
      'risks[1]{id,level,owner,text}',
    );
    expect(output['dist/bundles/aggregate/risks.toon']).toContain('tools-go-missing');
    expect(output['dist/bundles/starspec/tag/risk.toon']).toContain('How much harm it would do');
    expect(output['src/content/docs/decisions/no-deposits.mdx']).toContain('id="tools-go-missing"');
    expect(output['src/content/docs/risks.mdx']).toContain('Nothing makes up for a lost tool.');
    expect(output['src/sidebar.json']).toContain('/starspec/tag/risk');
  });
});
