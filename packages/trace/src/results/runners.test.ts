import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { feature, FEATURE_PATH, requirement, traced } from '#testing/tracing.js';

const FIXTURES = new URL('../../fixtures/', import.meta.url);

// A fixture holds several files, each under `-- path --`. Each id starts with the state it should get.
it.each(readdirSync(FIXTURES))('matches the tests of %s to their real report', async (name) => {
  const text = readFileSync(new URL(name, FIXTURES), 'utf8');
  const sections = text.matchAll(/^-- (\S+) --\n((?:(?!-- ).*\n)*)/gm);
  const files = Object.fromEntries([...sections].map(([, path, content]) => [path!, content!]));
  const ids = [...new Set(text.match(/(?<=feature\/x#)[a-z-]+/g))];
  const spec = feature(ids.map((id) => requirement(id)).join(''));

  const { states, trace } = await traced({ ...files, [FEATURE_PATH]: spec });
  expect(ids.length).toBeGreaterThan(2);
  expect(trace.findings).toEqual([]);
  expect(states).toEqual(Object.fromEntries(ids.map((id) => [id, id.split('-')[0]])));
  // One marker is one test, even where its name refers to the requirement too.
  for (const { tests } of trace.traces.values()) expect(tests).toHaveLength(1);
});
