import { expect, test } from 'vitest';
import type { JsonObject } from '@starspec/compiler/base';
import type { BundleSet } from '@starspec/compiler/core';
import { buildLibraryBundles } from '@starspec/compiler/project';
import { LENDING, rooted } from '#testing/lending.js';
import { load } from '#testing/project.js';
import { BundleDecoder, BundleEncoder } from './bundle-changes.js';

const build = async (files: Record<string, string>) =>
  buildLibraryBundles((await load(files)).spec);
const toText = ({ bundles, index }: BundleSet) => JSON.stringify([[...bundles], index.documents]);

function createChannel() {
  const [encoder, decoder] = [new BundleEncoder(), new BundleDecoder()];
  return (set: BundleSet) => decoder.decode(structuredClone(encoder.encode(set)));
}

test('an edit arrives whole, and what it left alone stays the same object', async () => {
  const send = createChannel();
  const first = await build(LENDING);
  const before = send(first);
  const { 'content/features/sharpen.feature.mdoc': gone, ...kept } = LENDING;
  const edited = await build({ ...kept, ...rooted('role', 'guest', 'Looks around.') });
  const after = send(edited);

  expect(toText(after)).toBe(toText(edited));
  expect(after.index).toEqual(edited.index);
  expect(toText(before)).toBe(toText(first));
  expect(after.bundles.get('role/member')).toBe(before.bundles.get('role/member'));
  expect(after.index.documents['role/member']).toBe(before.index.documents['role/member']);
  expect(after.index.kinds).toBe(before.index.kinds);
});

const toSet = (bundle: object): BundleSet => ({
  bundles: new Map([['role/a', bundle as JsonObject]]),
  index: { version: 1, kinds: {}, types: {}, documents: {} },
});

test('a new order of keys is a change', () => {
  const send = createChannel();
  send(toSet({ a: 1, b: 2 }));
  expect(Object.keys(send(toSet({ b: 2, a: 1 })).bundles.get('role/a')!)).toEqual(['b', 'a']);
});

test("a plugin's function in a bundle does not stop the server", () => {
  expect(createChannel()(toSet({ a: 1, b: () => 2 })).bundles.get('role/a')).toEqual({ a: 1 });
});
