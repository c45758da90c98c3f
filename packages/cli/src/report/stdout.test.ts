import { decode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { starspec } from '#testing/cli.js';
import { feature, FEATURE_PATH, repository, requirement } from '#testing/tracing.js';

const CONFIG = `import { log } from 'node:console';
import { stdout } from 'node:process';
console.log('noise 1');
log('noise 2');
process.stdout.write('noise 3\\n');
stdout.write('noise 4\\n');
process.on('exit', () => console.info('noise 6'));
const rule = { id: 'loud', check: () => process.stdout.write('noise 5\\n') };
export default { plugins: [{ name: 'loud', rules: [rule] }] };
`;

const root = await repository({
  [FEATURE_PATH]: feature(requirement('fee')),
  'starspec.config.js': CONFIG,
});

// Each of these prints its result through another function.
test.each<[string, (text: string) => unknown, unknown]>([
  ['check --format json', JSON.parse, expect.objectContaining({ documents: 1 })],
  ['impact feature/x --format json', JSON.parse, expect.objectContaining({ ref: 'feature/x' })],
  ['graph', JSON.parse, expect.objectContaining({ edges: [] })],
  ['get feature/x#fee', decode, expect.objectContaining({ requirements: expect.any(Array) })],
  ['diff HEAD --format markdown', String, '## Spec: no change in meaning\n'],
])('what a config or a plugin prints during "%s" goes to stderr', async (line, parse, expected) => {
  const { stdout, stderr } = await starspec(line.split(' '), root);
  expect(stdout).not.toContain('noise');
  expect(parse(stdout)).toEqual(expected);
  expect(new Set(stderr.match(/noise \d/g)).size).toBe(6);
});
