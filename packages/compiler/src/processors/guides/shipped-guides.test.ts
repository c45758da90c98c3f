import { describe, expect, it } from 'vitest';
import { GUIDE_FILES } from '#testing/guide-examples.js';
import { build, doc, load } from '#testing/project.js';
import { forEachNode } from '../../core/ast-walker.js';
import { CODES } from '../codes.js';
import { getGuideKind } from './guide.js';
import { buildGuideIndexFiles, isRootTagName } from './index-files.js';

const built = await build(doc('role', 'member', 'Borrows.'), {}, { guides: true });
const { instructions: guides, registry } = built.spec;
const tags = [...registry.tags.keys()];

function codeIn(id: string): string[] {
  const words: string[] = [];
  forEachNode(built.spec.document(`starspec/${id}`)?.body ?? [], (node) => {
    if (node.type === 'inlineCode') words.push(node.value);
  });
  return words;
}

describe('the guides that ship', () => {
  it("compile with no diagnostic, also as a project's own copy", async () => {
    const copy = Object.entries(GUIDE_FILES).map(([path, text]) => [`instructions/${path}`, text]);
    expect(built.problems).toEqual([]);
    expect((await load(Object.fromEntries(copy))).problems).toEqual([]);
  });

  it('keep the path rule: starspec/x is instructions/x.mdoc, or x.tag.mdoc for a tag', () => {
    const paths = guides.map(({ id }) => (id.startsWith('tag/') ? `${id}.tag.mdoc` : `${id}.mdoc`));
    expect(paths.sort()).toEqual(Object.keys(GUIDE_FILES).sort());
    for (const { ref } of guides)
      expect(built.files.has(`dist/bundles/${ref}.toon`), ref).toBe(true);
  });

  it('have indexes that are up to date (run "pnpm guides")', () => {
    for (const [path, text] of buildGuideIndexFiles(guides, registry))
      expect(GUIDE_FILES[path]).toBe(text);
    expect(built.bundle('starspec/help').content).not.toContain('This project');
  });

  it.each(tags)('have a page for %s, whose example uses it', (name) => {
    const page = GUIDE_FILES[`tag/${name}.tag.mdoc`] ?? '';
    expect(page.slice(page.indexOf('```'))).toContain(`{% ${name} `);
  });

  it('have a routed workflow for every type with a root tag', () => {
    const roots = tags.filter((name) => isRootTagName(name, registry));
    const workflows = guides
      .filter((guide) => getGuideKind(guide) === 'workflow')
      .map(({ ref }) => ref);
    expect(workflows).toEqual(
      expect.arrayContaining(roots.map((name) => `starspec/workflows/create-${name}`)),
    );
    expect(codeIn('agents/common/command-routing')).toEqual(expect.arrayContaining(workflows));
  });

  it('name only guides that exist', () => {
    const named = guides.flatMap(({ id }) => codeIn(id));
    const refs = named.filter((word) => /^starspec\/[\w/-]*\w$/.test(word));
    expect(refs.length).toBeGreaterThan(50);
    const isExport = (ref: string): boolean => ref === 'starspec/starlight';
    expect(refs.filter((ref) => !built.spec.document(ref) && !isExport(ref))).toEqual([]);
  });

  it('list exactly the aggregate bundles', () => {
    const ids = [...registry.aggregates.values()].flatMap((aggregate) =>
      aggregate.bundle ? (aggregate.bundleIds ?? [aggregate.id]) : [],
    );
    const listed = codeIn('agents/common/bundle-paths').filter((word) =>
      word.startsWith('aggregate/'),
    );
    expect(listed.sort()).toEqual(ids.map((id) => `aggregate/${id}`).sort());
  });

  it.each([
    ['mend-diagnostics', 'unresolved-ref'],
    ['pass-gate', 'unmet-requirement'],
  ])('give fixes in %s only for diagnostics that exist', (name, known) => {
    const isCode = (word: string): boolean => /^\w+(-\w+)+$/.test(word) && word !== 'depends-on';
    const codes = codeIn(`workflows/${name}`).filter(isCode);
    expect(codes).toContain(known);
    expect(codes.filter((code) => !(code in CODES))).toEqual([]);
  });

  it('describe every field that a built-in tag uses', () => {
    const fields = new Set([...registry.tags.values()].flatMap((tag) => Object.keys(tag)));
    const documented = codeIn('fragments/compiler/processor-api').map((word) => word.split('(')[0]);
    expect(documented).toEqual(expect.arrayContaining([...fields]));
  });

  it.each([
    ['architecture', 'Architecture', 'One reference, from source to page'],
    ['adding-a-tag', 'Plugins', 'Add a reader'],
  ])('share the text of the manual in %s', (id, title, heading) => {
    expect(built.bundle(`starspec/${id}`)).toMatchObject({
      title,
      content: expect.stringContaining(`## ${heading}`),
    });
  });
});
