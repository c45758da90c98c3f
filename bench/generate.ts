// Generates a valid spec of any size, identical on every run. Its prose and front matter vary as a
// real spec's do, so that parsers, writers, search and caches have realistic work to do.
import { writeFrontMatter } from './front-matter.js';
import { ProseWriter } from './prose.js';
import { Random, range } from './random.js';
import { NOUNS, numberToWord, VERBS } from './words.js';

const PRIORITIES = ['must', 'must', 'must', 'should', 'could'];

export const DOCUMENTS_PER_DOMAIN = 20;

type SourceFile = [path: string, text: string];

interface Operation {
  action: string;
  event: string;
  text: string;
}

function tag(name: string, attributes: string, ...body: string[]): string {
  const open = attributes ? `${name} ${attributes}` : name;
  return body.length > 0 ? `{% ${open} %}\n${body.join('\n')}\n{% /${name} %}` : `{% ${open} /%}`;
}

/** Generates the twenty documents of one domain. */
class DomainGenerator {
  private readonly id: string;
  private readonly random: Random;
  private readonly prose: ProseWriter;
  private readonly operations: Operation[];

  constructor(private readonly number: number) {
    this.random = new Random(number);
    this.id = numberToWord(number);
    this.operations = VERBS.map(([verb, past]) => {
      const noun = this.random.pick(NOUNS);
      const name = `${this.id}-${noun}`;
      return { action: `${verb}-${name}`, event: `${name}-${past}`, text: `${verb} the ${noun}` };
    });
    // Links lead to earlier domains too, so the graph is not a set of islands.
    const domains = [number, number, Math.floor(number / 2), Math.max(number - 1, 0)];
    this.prose = new ProseWriter(this.random, [
      ...domains.map((other) => `domain/${numberToWord(other)}`),
      ...this.operations.flatMap(({ action }, index) =>
        index % 2
          ? `feature/${action}`
          : [`feature/${action}#access`, `domain/${this.id}#${action}`],
      ),
    ]);
  }

  generateFiles(): SourceFile[] {
    return [
      this.domain(),
      ...range(12).map((index) => this.feature(index)),
      ...range(4).map((index) => this.flow(index)),
      ...range(2).map((index) => this.story(index)),
      this.blueprint(),
    ];
  }

  private file(type: string, id: string, attributes: string, body: string[]): SourceFile {
    const context = type === 'domain' ? [] : [`domain/${this.id}`];
    if (type === 'flow') context.push(`feature/${id}`);
    const blocks = [
      writeFrontMatter(this.random, { type, id, context }),
      `{% ${type} id="${id}"${attributes} %}`,
      ...body,
      ...this.prose.takeDefinitions(),
      `{% /${type} %}`,
    ];
    const folder = type === 'story' ? 'stories' : `${type}s`;
    return [`content/${folder}/${id}.${type}.mdoc`, `${blocks.join('\n\n')}\n`];
  }

  private operation(index: number): Operation {
    return this.operations[index % this.operations.length] as Operation;
  }

  /** Writes a tag around one line of text, sometimes all on that line. */
  private shortTag(name: string, attributes: string, text: string): string {
    const written = tag(name, attributes, text);
    return this.random.chance(0.3) ? written.replaceAll('\n', '') : written;
  }

  /** Follows the text with a list, a table, a fence or a quote, with this probability. */
  private addBlock(text: string, probability: number): string {
    return this.random.chance(probability) ? `${text}\n\n${this.prose.block()}\n` : text;
  }

  private domain(): SourceFile {
    const { prose } = this;
    const property = (): string =>
      tag('property', `name="${prose.noun()}-id" type="uuid" required=true`);
    const api = [
      ...this.operations.map(({ action, text }) =>
        tag(
          'action',
          `name="${action}"`,
          this.addBlock(`A user asks to ${text}.`, 0.2),
          property(),
        ),
      ),
      ...this.operations.map(({ event }) =>
        tag('event', `name="${event}"`, prose.sentence(), property()),
      ),
    ];
    return this.file('domain', this.id, '', [
      this.shortTag('tldr', '', prose.sentence()),
      tag('glossary', '', this.shortTag('term', `id="${this.id}-unit"`, prose.sentence())),
      '## Limits',
      prose.table(),
      tag('api', '', ...api),
    ]);
  }

  private criterion(requirement: string): string {
    const { prose } = this;
    const [given, when, then] = [prose.subject(), `they ${prose.phrase()}`, prose.clause()];
    const attributes = `requirement="${requirement}"`;
    const wrap = (text: string): string => tag('criterion', attributes, text);
    return this.random.choose([
      [4, () => wrap(`- **Given** ${given}\n- **When** ${when}\n- **Then** ${then}`)],
      [3, () => wrap(`Given ${given}\nWhen ${when}\nThen ${then}`)],
      [3, () => this.shortTag('criterion', attributes, `When ${when}, ${then}.`)],
    ]);
  }

  private feature(index: number): SourceFile {
    const { prose } = this;
    const { action, text } = this.operation(index);
    const topics = ['validation', 'history', 'notice', 'undo'];
    const ids = ['access', ...topics.map((topic) => `${prose.noun()}-${topic}`)];
    const requirements = ids.map((id, place) => {
      // The benchmark's edits reword the first requirement at "only when".
      const rule = place
        ? prose.paragraph(1, 1)
        : `A user can ${text} only when ${prose.clause()}.`;
      const attributes = `id="${id}" priority="${PRIORITIES[place]}"`;
      return tag('requirement', attributes, this.addBlock(rule, 0.3));
    });
    return this.file('feature', action, ` domains="${this.id}"`, [
      this.shortTag('tldr', '', `A user can ${text}, so that ${prose.clause()}.`),
      ...(this.random.chance(0.4) ? [prose.paragraph(1, 2)] : []),
      ...requirements,
      tag('criteria', '', ...ids.map((id) => this.criterion(id))),
    ]);
  }

  /** Flows differ in their labels and their shape, so no two share a drawing. */
  private flow(index: number): SourceFile {
    const { prose } = this;
    const first = this.operation(index * 3);
    const second = this.operation(index * 3 + 1);
    const step = (id: string, { action }: Operation, ...more: string[]): string =>
      tag('step', `id="${id}" actor="system" action="${action}"`, prose.sentence(), ...more);
    const retry = [step('mend', second), tag('join', 'target="start"')];
    const branch = tag(
      'branch',
      `condition="Is the ${this.id} ${prose.noun()} in order?"`,
      tag('path', `outcome="accepted" emit="${first.event}"`),
      tag('path', 'outcome="incomplete"', ...retry),
      ...((this.number + index) % 2
        ? [tag('path', `outcome="deferred" emit="${second.event}"`)]
        : []),
    );
    return this.file('flow', first.action, ` feature="${first.action}"`, [
      this.shortTag('tldr', '', `How to ${first.text}.`),
      this.shortTag('precondition', '', prose.sentence()),
      step('start', first, branch),
      step('finish', this.operation(index * 3 + 2)),
      this.shortTag('postcondition', '', prose.sentence()),
    ]);
  }

  private story(index: number): SourceFile {
    const { prose } = this;
    const features = range(6).map((offset) => this.operation(index * 6 + offset).action);
    const id = `${this.id}-${index === 0 ? 'morning' : 'evening'}`;
    return this.file('story', id, ` features="${features.join(' ')}"`, [
      this.shortTag('tldr', '', prose.sentence()),
      prose.paragraph(2, 4),
      `> ${prose.sentence()}`,
      `## How they ${prose.phrase()}`,
      prose.paragraph(1, 3),
      prose.block(),
    ]);
  }

  private blueprint(): SourceFile {
    const { prose } = this;
    const layers = ['controller', 'service', 'repository'];
    const components = layers.map((layer, index) =>
      tag(
        'component',
        `id="${this.id}-${layer}" layer="${layer}"`,
        prose.sentence(),
        ...layers
          .slice(index + 1, index + 2)
          .map((next) => tag('uses', `component="${this.id}-${next}"`)),
        tag('implements', `action="${this.operation(index * 3).action}"`),
        tag('emits', `event="${this.operation(index * 3).event}"`),
      ),
    );
    return this.file('blueprint', `${this.id}-module`, ' type="module"', [
      this.shortTag('tldr', '', prose.sentence()),
      tag('approach', '', `${prose.paragraph(1, 2)}\n`, prose.fence()),
      ...components,
    ]);
  }
}

/**
 * The files of a spec by path. For each 20 documents: a domain with 12 actions and 12 events, 12
 * features with 5 requirements and 5 criteria, 4 branching flows, 2 stories and a blueprint. Links
 * stay valid only in whole domains, so the count is rounded up to a multiple of 20.
 */
export function generateSpec(count: number): Record<string, string> {
  const domains = range(Math.ceil(count / DOCUMENTS_PER_DOMAIN));
  return Object.fromEntries(
    domains.flatMap((number) => new DomainGenerator(number).generateFiles()),
  );
}
