import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { EDITS } from '#testing/edits.js';
import { exampleSources } from '#testing/example.js';
import { doc, load, type Files } from '#testing/project.js';
import { emit } from '../compile.js';
import { resolveConfig } from '../config/resolve.js';
import { validateConfig } from '../config/validate.js';
import { resolveFileContent, type OutputFile } from '../core/output-file.js';
import type { Spec } from '../core/spec.js';
import type { RequirementTrace } from '../core/trace-state.js';
import { Project } from '../project.js';
import { buildLibraryBundles } from '../served-bundles.js';
import { createMemorySource } from '../sources/memory.js';
import { OutputCache } from './output-cache.js';

/** One project over files that the test edits, as under watch. */
function openEditable(files: Files, userConfig: object = {}) {
  const current = () => createMemorySource(files);
  const project = new Project(
    resolveConfig(validateConfig(userConfig), process.cwd()),
    {
      list: (...args) => current().list(...args),
      read: (path) => current().read(path),
      kind: (path) => current().kind(path),
    },
    [],
    createMemorySource({}),
  );
  const save = (edited: Record<string, string | Uint8Array | undefined>) => {
    for (const [path, text] of Object.entries(edited)) {
      if (text === undefined) Reflect.deleteProperty(files, path);
      else files[path] = text;
    }
    project.invalidate(Object.keys(edited));
    return project.load();
  };
  return { project, save };
}

/** Gives a changing part of the requirements a test result, or leaves the spec untraced. */
function trace(spec: Spec, pick: number) {
  if (pick % 10 === 0) return spec;
  const traces = spec.items('requirement').map(({ ref }, index): [string, RequirementTrace] => {
    const state = index === pick % 7 ? 'failing' : 'passing';
    return [ref, { ref, priority: 'must', state, stale: false, code: [], tests: [] }];
  });
  spec.traces = new Map(traces);
  return spec;
}

/** Like the writer, this makes a file only when its key is new. A drawing's name stands for it. */
async function write(files: OutputFile[], known = new Map<string, string>()) {
  const texts: Record<string, string> = {};
  for (const file of files) {
    const { path, content } = file;
    const key = typeof content === 'object' && 'key' in content && `${path} ${content.key}`;
    const made = path.endsWith('.svg') ? '' : key && known.get(key);
    texts[path] = typeof made === 'string' ? made : String(await resolveFileContent(file));
    if (key) known.set(key, texts[path]);
  }
  return texts;
}

function serve(spec: Spec) {
  const { bundles, index } = buildLibraryBundles(spec);
  return JSON.stringify([[...bundles], index], null, 1);
}

test('after any edits to the example, all that is kept is what a new project would give', async () => {
  const { sources, config } = await exampleSources();
  const files: Files = { ...sources };
  const paths = Object.keys(files).filter((path) => /\.(mdoc|md|yaml|feature|json)$/.test(path));
  const edits = fc.sample(
    fc.noBias(fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...EDITS), fc.nat(99))),
    { seed: 13, numRuns: Number(process.env.STARSPEC_RUNS ?? 15) },
  );
  const { save } = openEditable(files, config);
  const known = new Map<string, string>();
  let cache = new OutputCache();
  for (const [path, edit, pick] of edits) {
    // Half of the edits start from the original text, so that the spec does not decay.
    const text = pick % 2 === 0 ? sources[path] : (files[path] ?? sources[path]);
    const kept = trace(await save({ [path]: edit(String(text), pick) }), pick);
    const fresh = trace((await load(files, config)).spec, pick);
    cache = new OutputCache('', cache.entries);
    expect(await write(emit(kept, cache), known), path).toEqual(await write(emit(fresh)));
    expect(serve(kept), path).toBe(serve(fresh));
  }
});

test('an edit links and collects again only what it reaches', async () => {
  const role = (title: string) => doc('role', 'clerk', '', `title: ${title}`);
  const { project, save } = openEditable({
    ...role('Clerk'),
    ...doc('role', 'guest', ''),
    ...doc('story', 'day', '{% story role="clerk" /%}'),
    ...doc('story', 'visit', '{% story role="guest" /%}'),
    ...doc('domain', 'desk', '{% glossary %}{% term id="till" /%}{% /glossary %}'),
  });
  const before = await project.load();
  const served = new Map(buildLibraryBundles(before).bundles);
  emit(before);
  const { resolvers, aggregates } = project.registry;
  const resolve = vi.fn(resolvers.get('document'));
  resolvers.set('document', resolve);
  const collect = vi.spyOn(aggregates.get('glossary')!, 'collect');

  const after = await save(role('Keeper'));
  emit(after);
  expect(resolve.mock.calls.map(([, { ref }]) => ref)).toEqual(['story/day']);
  expect(collect).not.toHaveBeenCalled();
  const changed = [...buildLibraryBundles(after).bundles].filter(
    ([ref, bundle]) => served.get(ref) !== bundle,
  );
  expect(changed.map(([ref]) => ref)).toEqual(['role/clerk', 'story/day', 'aggregate/status']);

  emit(await save(doc('domain', 'desk', '{% glossary %}{% term id="drawer" /%}{% /glossary %}')));
  expect(collect).toHaveBeenCalled();
  collect.mockRestore();
});

test('a link that an edit elsewhere breaks or repairs is reported at once', async () => {
  const story = doc('story', 'day', '{% story role="clerk" /%}');
  const [path] = Object.keys(doc('role', 'clerk', ''));
  const { save } = openEditable({ ...story });
  const codesAfter = async (edited: Parameters<typeof save>[0]) =>
    (await save(edited)).findings.map(({ code }) => code);
  expect(await codesAfter(doc('role', 'clerk', ''))).toEqual([]);
  expect(await codesAfter({ [path!]: undefined })).toEqual(['unresolved-ref']);
  expect(await codesAfter(doc('role', 'clerk', ''))).toEqual([]);
});
