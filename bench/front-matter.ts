import type { Random } from './random.js';
import { capitalise, NOUNS } from './words.js';

const TAGS = ['core', 'money', 'privacy', 'mobile', 'reporting', 'support'];
const AUTHORS = ['Ana Muñoz', "Sean O'Neil", 'Mei Tanaka', 'Jörg Weiß', 'The platform team'];

function writeList(random: Random, key: string, values: readonly string[]): string {
  return random.chance(0.3)
    ? `${key}:${values.map((value) => `\n  - ${value}`).join('')}`
    : `${key}: [${values.join(', ')}]`;
}

/** Writes front matter in the range of YAML styles that people use. */
export function writeFrontMatter(
  random: Random,
  { type, id, context }: { type: string; id: string; context: readonly string[] },
): string {
  const noun = (): string => random.pick(NOUNS);
  const twoDigits = (most: number): string => String(random.between(1, most)).padStart(2, '0');
  const title = capitalise(id.replaceAll('-', ' '));
  const [why, when] = [`Why the ${noun()} matters to a ${noun()},`, `and when it is checked.`];
  const lines = [
    `type: ${type}`,
    `id: ${id}`,
    random.choose([
      [6, () => `title: ${title}`],
      [3, () => `title: "${title}: the ${noun()}"`],
      [1, () => `title: '${title} – a user''s view'`],
    ]),
    `status: ready${random.chance(0.1) ? ' # agreed in review' : ''}`,
    random.choose([
      [6, () => `description: ${random.pick(['>', '>-'])}\n  ${why}\n  ${when}`],
      [1, () => `description: |\n  ${why}\n  ${when}`],
      [3, () => `description: ${why} ${when}`],
    ]),
    writeList(random, 'tags', [...new Set(random.repeat(1, 3, () => random.pick(TAGS)))]),
    context.length > 0 && writeList(random, 'context', context),
    random.chance(0.4) && `date: 2025-${twoDigits(12)}-${twoDigits(28)}`,
    random.chance(0.3) && `author: ${random.pick(AUTHORS)}`,
    random.chance(0.25) &&
      `review:\n  team: ${noun()}\n  round: ${random.between(1, 4)}\n  legal: { needed: false }`,
  ];
  return `---\n${lines.filter(Boolean).join('\n')}\n---`;
}
