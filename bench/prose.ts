import type { Random } from './random.js';
import { capitalise, NOUNS, VERBS } from './words.js';

const NON_ASCII = [
  'for €12.50',
  'in Zürich or São Paulo',
  'at 4–8 °C',
  'as “on hold”',
  'for Zoë’s team',
  'in 東京',
  'draft → final',
  'with a ✅ or a 🚫',
];

/** A writer of Markdown or MDX has to escape these, or to work out that it need not. */
const PUNCTUATION = [
  'in < 5 s',
  'for R&D',
  'at price * 2',
  'as {name}',
  'under user_id',
  '[sic]',
  'in case #4',
  'marked \\*',
  'if size > 0',
  '(read/write)',
  'for Q&amp;A',
];

const LINE_WIDTH = 100;

/** Writes the Markdown of one document. */
export class ProseWriter {
  private readonly definitions: string[] = [];

  /** `targets` are the documents and items that a link may lead to. */
  constructor(
    private readonly random: Random,
    private readonly targets: readonly string[],
  ) {}

  noun(): string {
    return this.random.pick(NOUNS);
  }

  /** Returns a few words with no markup. */
  phrase(): string {
    return `${this.random.pick(VERBS)[0]} the ${this.noun()}`;
  }

  /** Returns a noun and its article, which have inline markup about half of the time. */
  subject(): string {
    const { random } = this;
    const noun = this.noun();
    return random.choose([
      [42, () => `the ${noun}`],
      [7, () => `the **${noun}**`],
      [4, () => `the _${noun}_`],
      [2, () => `the *open* ${noun}`],
      [1, () => `the **_last_ ${noun}**`],
      [8, () => `the \`${noun}${random.pick(['_id', '.total', '[0]', '()', '<T>'])}\``],
      [8, () => `the [${noun}](${random.pick(this.targets)})`],
      [2, () => `the [${noun} guide](${this.url()})`],
      [1, () => `the [\`${noun}\` API](${this.url()} "${capitalise(noun)} reference")`],
      [2, () => `the [${noun}][${this.define(noun)}]`],
      [3, () => `the ${noun}'s ${this.noun()}`],
    ]);
  }

  clause(): string {
    const { random } = this;
    const [verb, past] = random.pick(VERBS);
    const start = random.choose([
      [3, () => `${this.subject()} is ${past}`],
      [2, () => `${this.subject()} keeps ${this.subject()}`],
      [2, () => `nobody may ${verb} ${this.subject()}`],
    ]);
    return random.choose([
      [12, () => start],
      [3, () => `${start} within ${random.between(2, 90)} days`],
      [2, () => `${start} ${random.pick(NON_ASCII)}`],
      [3, () => `${start} ${random.pick(PUNCTUATION)}`],
    ]);
  }

  sentence(): string {
    const joiner = this.random.pick([' until ', ', unless ', '; otherwise ', ', and ']);
    return `${capitalise(this.random.repeat(1, 2, () => this.clause()).join(joiner))}.`;
  }

  /** Lines are wrapped before "the", which never stands inside a link or a code span. */
  paragraph(least: number, most: number): string {
    const text = this.random.repeat(least, most, () => this.sentence()).join(' ');
    return text.replace(new RegExp(`(.{${LINE_WIDTH - 25},}?) (?=the )`, 'g'), '$1\n');
  }

  /** Returns a list, a table, a fence or a quote. */
  block(): string {
    return this.random.choose([
      [5, () => this.list(() => '-')],
      [2, () => this.list((index) => `${index + 1}.`)],
      [2, () => this.table()],
      [2, () => this.fence()],
      [1, () => `> **Note:** ${this.sentence()}\n> ${this.sentence()}`],
    ]);
  }

  list(getMarker: (index: number) => string, most = 3): string {
    const items = this.random.repeat(2, most, (index) => {
      const marker = getMarker(index);
      const indent = ' '.repeat(marker.replace(/ .*/, '').length + 1);
      const nested = this.random.chance(0.15)
        ? this.random.repeat(1, 2, () => `\n${indent}- ${this.clause()}`)
        : [];
      return `${marker} ${capitalise(this.clause())}${nested.join('')}`;
    });
    return items.join('\n');
  }

  table(most = 3): string {
    const rows = this.random.repeat(
      2,
      most,
      () => `| \`${this.noun()}\` | ${this.random.between(1, 500)} | ${this.clause()} |`,
    );
    return ['| Field | Limit | Rule |', '| --- | ---: | :-- |', ...rows].join('\n');
  }

  fence(most = 3): string {
    const lines = (write: (name: string, value: number) => string): string[] =>
      this.random.repeat(1, most, () => write(this.noun(), this.random.between(1, 999)));
    const [language, ...code] = this.random.choose([
      [1, () => ['json', '{', ...lines((name, n) => `  "${name}": ${n},`), '  "ok": true', '}']],
      [1, () => ['sh', ...lines((name, n) => `app ${name} --limit ${n} | tee "$OUT"`)]],
      [1, () => ['ts', ...lines((name, n) => `const ${name} = await load<Row>({ id: ${n} });`)]],
    ]);
    return [`\`\`\`${language}`, ...code, '```'].join('\n');
  }

  /** Returns the definitions of the reference links that were written since the last call. */
  takeDefinitions(): string[] {
    return this.definitions.length > 0 ? [this.definitions.splice(0).join('\n')] : [];
  }

  url(): string {
    const end = this.random.pick(['', '#limits', '?lang=en&v=2', '/getting_started']);
    return `https://docs.example.com/${this.noun()}${end}`;
  }

  private define(noun: string): string {
    const label = `${noun}-${this.definitions.length + 1}`;
    const target = this.random.chance(0.5) ? this.url() : this.random.pick(this.targets);
    this.definitions.push(`[${label}]: ${target}`);
    return label;
  }
}
