import { expect, it } from 'vitest';
import { feature, FEATURE_PATH, requirement, traced } from '#testing/tracing.js';
import { analyseImpact } from './impact.js';

it("carries a change of a domain's action to the feature that declares it too, and its code", async () => {
  const api = '{% api %}\n{% action name="book-shelf" /%}\n{% /api %}\n';
  const inDomain = (text: string) => text.replace('status:', 'domain: d\nstatus:');
  const { spec, trace } = await traced({
    'content/domains/d.domain.mdoc': feature(api, { id: 'd' }).replaceAll('feature', 'domain'),
    [FEATURE_PATH]: inDomain(feature(requirement('r') + api)),
    'content/features/y.feature.mdoc': inDomain(feature(requirement('r'), { id: 'y' })),
    'x.ts': '// @spec feature/x#r',
    'y.ts': '// @spec feature/y#r',
  });
  const { dependents, code } = analyseImpact(['domain/d#book-shelf'], spec, trace.links);
  expect(dependents.map(({ ref }) => ref)).toEqual(['feature/x', 'feature/x#book-shelf']);
  expect(code).toEqual([{ file: 'x.ts', line: 1, ref: 'feature/x#r', depth: 1 }]);
});
