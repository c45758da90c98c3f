// Generated documents hold a unique word in every kind of place, under every scope. No word may
// reach an output of an audience that its scope excludes.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffSpecs } from '@starspec/trace';
import { build, doc, load } from '#testing/project.js';
import { renderDiffMarkdown } from './tracing/diff-markdown.js';

type Audience = 'public' | 'agent';
type Scope = 'public' | 'agent' | 'internal' | 'public agent' | undefined;
interface Block {
  kind: string;
  scope: Scope;
  children: Block[];
}

const EVERYONE: Audience[] = ['public', 'agent'];
const LABELS = '[one] [two][] ![three] [^4]';

/** `~` is a word that its readers must get, `?` one that they may get, and `!` one for nobody. */
const PROSE = [
  `~ ${LABELS}`,
  '## ~',
  '- ~\n  - *~*',
  '> ~',
  '| ~ |\n|---|\n| `~` |',
  '```\n~\n[one]: https://example.org/~\n```',
  '[~](https://example.org/~ "?") ![?](https://example.org/?.png)',
  '[one]: https://example.org/? "?"',
  '[two]:\nhttps://example.org/?',
  '[three]: https://example.org/?.png',
  '[one]: ~ and ~ more',
  '[^4]: ~',
  '[?](feature/other#?)',
  '<!--\n[two]: https://example.org/!\n-->',
  '{% comment %}\n[one]: https://example.org/!\n{% /comment %}',
  '{% if false %}\n[two]: !\n{% /if %}',
];
/** `@` is the scope attribute, and `*` the blocks inside. */
const TAGS = [
  'Before {% marker @ %}~ [one]{% /marker %} after',
  'Before {% link url="https://example.org/~" @ %}~{% /link %} after',
  '~ [two] [?](feature/other#?) {% @ %}',
  '{% if true @ %}\n*\n{% /if %}',
  '{% example id="?" summary="~" tags="?" @ %}\n*\n{% /example %}',
  '{% explanation type="details" summary="~" @ %}\n*\n{% /explanation %}',
  '{% callout @ %}\n*\n{% /callout %}',
  '{% table @ %}\n- ~\n---\n- ~ [one]\n{% /table %}',
];

const scope = fc.constantFrom<Scope>(undefined, 'public', 'agent', 'internal', 'public agent');
const blocks = (depth: number): fc.Arbitrary<Block[]> =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...PROSE, ...(depth > 0 ? TAGS : [])),
      scope,
      children: depth > 0 ? blocks(depth - 1) : fc.constant([]),
    }),
    { maxLength: 4 },
  );
const requirement = fc.record({
  scope,
  body: blocks(1),
  criterionScope: scope,
  criterionBody: blocks(1),
  isElsewhere: fc.boolean(),
});
const project = fc.record({
  rootScope: fc.oneof(fc.constant(undefined), scope),
  outside: blocks(1),
  inside: blocks(2),
  requirements: fc.array(requirement, { minLength: 1, maxLength: 3 }),
});
type Project = typeof project extends fc.Arbitrary<infer P> ? P : never;

const readersOf = (own: Scope, inherited: Audience[]) =>
  own ? EVERYONE.filter((audience) => own.includes(audience)) : inherited;
const attribute = (own: Scope) => (own ? `scope="${own}"` : '');

/** Writes the files, and keeps who may and who must get each word. */
class Writer {
  readonly words = new Map<string, { readers: Audience[]; required: boolean }>();

  word(readers: Audience[], required = false) {
    const word = `zz${this.words.size}zz`;
    this.words.set(word, { readers, required });
    return word;
  }

  blocks(all: Block[], inherited: Audience[]): string {
    const texts = all.map(({ kind, scope: written, children }) => {
      // An annotation cannot be empty.
      const own = kind.includes('{% @') ? (written ?? 'internal') : written;
      const readers = kind.includes('@') ? readersOf(own, inherited) : inherited;
      return kind.replace(/[~?@]|!(?!\[|--)|^\*$/gm, (sign) => {
        if (sign === '@') return attribute(own);
        if (sign === '*') return this.blocks(children, readers);
        return this.word(sign === '!' ? [] : readers, sign === '~');
      });
    });
    return `\n${texts.join('\n\n')}\n`;
  }

  files({ rootScope, outside, inside, requirements }: Project) {
    const root = readersOf(rootScope, EVERYONE);
    const [own, elsewhere, criteria]: [string[], string[], string[]] = [[], [], []];
    for (const each of requirements) {
      const readers = readersOf(each.scope, each.isElsewhere ? EVERYONE : root);
      const id = this.word(readers);
      const body = this.word(readers, true) + '\n' + this.blocks(each.body, readers);
      (each.isElsewhere ? elsewhere : own).push(
        `{% requirement id="${id}" ${attribute(each.scope)} %}\n${body}{% /requirement %}`,
      );
      const tested = readersOf(each.criterionScope, root).filter((it) => readers.includes(it));
      const target = each.isElsewhere ? `manifest/product#${id}` : id;
      const text = this.word(tested, true) + '\n' + this.blocks(each.criterionBody, tested);
      criteria.push(
        `{% criterion requirement="${target}" ${attribute(each.criterionScope)} %}\n${text}{% /criterion %}`,
      );
    }
    const body = [
      this.blocks(outside, root),
      `{% feature ${attribute(rootScope)} %}`,
      this.blocks(inside, root),
      ...own,
      `{% criteria %}\n${criteria.join('\n')}\n{% /criteria %}`,
      '{% /feature %}',
    ];
    const frontMatter = ['description', 'owner'].map((key) => `${key}: ${this.word(root)}`);
    return {
      ...doc('feature', 'pay', body.join('\n'), frontMatter.join('\n')),
      ...doc('feature', 'other', `${LABELS} [Pay](feature/pay)`, 'context: feature/pay'),
      ...doc('manifest', 'product', elsewhere.join('\n')),
    };
  }
}

const wordsIn = (text: string) => new Set(text.toLowerCase().match(/zz\d+zz/g));

test('no word reaches an audience that its scope excludes, and none is lost', async () => {
  const { spec: empty } = await load({});
  await fc.assert(
    fc.asyncProperty(project, async (generated) => {
      const writer = new Writer();
      const { files, spec } = await build(writer.files(generated));
      const all = [...writer.words];
      for (const [audience, folder] of [
        ['public', /^(src\/content|src\/sidebar|public)/],
        ['agent', /^dist\/bundles/],
      ] as const) {
        const found = wordsIn([...files].filter(([path]) => folder.test(path)).join('\n'));
        const wrong = all.filter(([word, { readers, required }]) =>
          found.has(word) ? !readers.includes(audience) : required && readers.includes(audience),
        );
        expect(wrong, audience).toEqual([]);
      }
      for (const [before, after] of [
        [empty, spec],
        [spec, empty],
      ] as const) {
        const diff = diffSpecs(before, after, [], { hideInternal: true });
        const found = wordsIn(renderDiffMarkdown({ from: '', to: null, notes: [], ...diff }));
        expect(all.filter(([word, { readers }]) => found.has(word) && !readers.length)).toEqual([]);
      }
    }),
    { seed: 1, numRuns: Number(process.env.STARSPEC_RUNS ?? 60) },
  );
});
