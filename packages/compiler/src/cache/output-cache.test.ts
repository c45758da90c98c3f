import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTree, tempProject, writeFiles } from '#testing/cli.js';
import { EDITS } from '#testing/edits.js';
import { exampleSources } from '#testing/example.js';
import { doc, load, type Files } from '#testing/project.js';
import { compile, emit } from '../compile.js';
import { resolveFileContent, type OutputFile } from '../core/output-file.js';
import { OutputCache } from './output-cache.js';

const ROUNDS = Number(process.env.STARSPEC_RUNS ?? 12);

/** What the writer would go by: a key, for content that it need not make when it has the key. */
const keyOf = ({ content }: OutputFile) =>
  typeof content === 'object' && 'key' in content ? content.key : undefined;

test('after any edit to the example, an output that is kept is what would have been made', async () => {
  const { sources, config } = await exampleSources();
  const files: Files = { ...sources };
  const paths = Object.keys(files).filter((path) => /\.(mdoc|md|yaml|feature|json)$/.test(path));
  const edits = fc.sample(
    fc.noBias(fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...EDITS), fc.nat(99))),
    { seed: 8, numRuns: ROUNDS },
  );
  const texts = new Map<string, string>();
  let earlier = new OutputCache();
  let kept = 0;
  for (const [path, edit, pick] of edits) {
    const edited = edit(String(files[path] ?? sources[path]), pick);
    if (edited === undefined) Reflect.deleteProperty(files, path);
    else files[path] = edited;
    const cache = new OutputCache('', earlier.entries);
    // A drawing's name stands for its content, so drawing it would prove nothing.
    for (const file of emit((await load(files, config)).spec, cache).filter(
      (each) => !each.path.endsWith('.svg'),
    )) {
      const name = `${file.path} ${keyOf(file)}`;
      const text = String(await resolveFileContent(file));
      if (keyOf(file) && texts.has(name)) {
        expect(text, `${file.path} after ${path}`).toBe(texts.get(name));
        kept++;
      }
      texts.set(name, text);
    }
    earlier = cache;
  }
  expect(kept).toBeGreaterThan(ROUNDS * 30);
});

test('an edit makes again its own page, and that of a document which shows it, but no other', async () => {
  const sources = (title: string) => ({
    ...doc('role', 'clerk', '', `title: ${title}`),
    ...doc('role', 'guest', ''),
    ...doc('story', 'day', '{% story role="clerk" /%}'),
  });
  const before = new OutputCache();
  const keys = new Set(emit((await load(sources('Clerk'))).spec, before).map(keyOf));
  const after = emit((await load(sources('Keeper'))).spec, new OutputCache('', before.entries));
  const pages = after.filter(
    (file) => /docs\/(roles|stories)/.test(file.path) && !keys.has(keyOf(file)),
  );
  expect(pages.map(({ path }) => path)).toEqual([
    'src/content/docs/roles/clerk.mdx',
    'src/content/docs/stories/day.mdx',
  ]);
});

test('a damaged cache, a lost or changed output and a new config all end as a clean compile does', async () => {
  const root = tempProject({
    ...doc('role', 'clerk', '{% $word %}'),
    'content/starspec.config.json': '{ "variables": { "word": "One" } }',
  });
  const outputs = async () => {
    expect((await compile({ root })).summary.diagnostics).toEqual([]);
    return [readTree(join(root, 'src')), readTree(join(root, 'dist'))];
  };
  const clean = await outputs();
  const [cache, page] = [
    join(root, '.starspec/cache.json'),
    join(root, 'src/content/docs/roles/clerk.mdx'),
  ];
  writeFileSync(page, readFileSync(page, 'utf8').replace('One', 'Two'));
  rmSync(join(root, 'dist/bundles/role/clerk.toon'));
  writeFileSync(cache, readFileSync(cache, 'utf8').replace('docs/status.mdx', 'docs/other.mdx'));
  expect(await outputs()).toEqual(clean);
  for (const [name, text] of Object.entries(readTree(join(root, '.starspec/documents')))) {
    writeFileSync(join(root, '.starspec/documents', name), text.replace('"One"', '"Ten"'));
  }
  writeFileSync(cache, '{"public role/clerk": [1');
  expect(await outputs()).toEqual(clean);
  writeFiles(root, { 'content/starspec.config.json': '{ "variables": { "word": "Six" } }' });
  expect((await outputs())[0]!['content/docs/roles/clerk.mdx']).toContain('Six');
});

test('the example gives the same outputs from cached documents as from its files', async () => {
  const { sources, config } = await exampleSources();
  const root = tempProject({ ...sources, 'content/starspec.config.json': JSON.stringify(config) });
  const { spec } = await compile({ root });
  const texts = Object.values(readTree(join(root, '.starspec/documents'))).join();
  expect(spec.documents.filter(({ stamp }) => texts.includes(stamp!)).length).toBeGreaterThan(15);
  rmSync(join(root, '.starspec/cache.json'));
  rmSync(join(root, '.starspec/outputs.json'));
  expect(await compile({ root })).toMatchObject({
    written: [],
    removed: [],
    summary: { errors: 0 },
  });
});

test('a cached document keeps text of any script, and follows the fragment that it includes', async () => {
  const body =
    '{% role %}\n\nCafé 貸出 🔧\n\n{% include source="fragments/hours" /%}\n\n{% /role %}';
  const fragment = (text: string) => ({ 'instructions/fragments/hours.mdoc': text });
  const root = tempProject({ ...doc('role', 'clerk', body), ...fragment('Open at nine.') });
  const page = async () => {
    rmSync(join(root, 'src'), { recursive: true, force: true });
    expect((await compile({ root })).summary.errors).toBe(0);
    return readFileSync(join(root, 'src/content/docs/roles/clerk.mdx'), 'utf8');
  };
  const first = await page();
  expect(Object.values(readTree(join(root, '.starspec/documents'))).join()).toContain('role/clerk');
  expect(await page()).toBe(first);
  writeFiles(root, fragment('Open at ten.'));
  expect(await page()).toMatch(/Café 貸出 🔧[^]*Open at ten/);
});

test('a criterion leaves the cached outputs when its requirement in another file is hidden', async () => {
  const manifest = (scope: string) =>
    doc('manifest', 'product', `{% requirement id="fair" ${scope} /%}`);
  const criterion = '{% criterion requirement="manifest/product#fair" %}Merger{% /criterion %}';
  const root = tempProject({
    ...manifest(''),
    ...doc('feature', 'pay', `{% criteria %}${criterion}{% /criteria %}`),
  });
  const outputsWithIt = async () => {
    await compile({ root });
    const files = Object.entries(readTree(root));
    return files.filter(([path, text]) => /^(dist|src)/.test(path) && text.includes('Merger'));
  };
  expect(await outputsWithIt()).not.toEqual([]);
  writeFiles(root, manifest('scope="internal"'));
  expect(await outputsWithIt()).toEqual([]);
});
