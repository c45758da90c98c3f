import { describe, expect, test } from 'vitest';
import { load } from '#testing/project.js';

async function reachOf(keys: string) {
  const { spec } = await load({ 'specs/personas/potter.md': `---\n${keys}\n---\nA secret.\n` });
  return spec.documents[0]?.reach;
}

describe('the scope of an artifact', () => {
  test('is internal when that stands beside an audience, as on a tag', async () => {
    expect(await reachOf('scope: [public, internal]')).toBe('internal');
  });

  test.each([
    ['scope: internal # for now', 'internal'],
    ['scope: [internal]', 'internal'],
    ['scope:\n  - agent', 'agent'],
    ['Scope: "Private"', 'internal'],
    ['scope: public agent', 'both'],
    ['scope: the whole studio', 'both'],
  ])('holds when the other keys do not parse: %s', async (key, reach) => {
    expect(await reachOf(`${key}\ntags: [open`)).toBe(reach);
  });
});

describe('the scope in the front matter of a .mdoc file', () => {
  test.each([
    ['in any letter case', 'Scope: Internal\n---', []],
    ['with a typo', 'scope: interal\n---', ['unknown-scope']],
    ['among keys that do not parse', 'scope: internal\ntags: [open\n---', ['invalid-yaml']],
    ['when that is never closed', 'scope: internal', ['invalid-front-matter']],
  ])('hides it %s', async (_, keys, codes) => {
    const text = `---\ntype: feature\nid: fire\ntitle: Fire\n${keys}\n\nA secret.\n`;
    const { spec, diagnostics } = await load({ 'content/features/fire.feature.mdoc': text });
    expect(spec.documents[0]?.reach).toBe('internal');
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });
});
