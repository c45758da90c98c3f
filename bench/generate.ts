// Generates a valid spec of any size, identical on every run. The words vary so that search and
// caches have realistic work to do.

const NOUNS = (
  'account address agenda alarm album answer archive asset badge balance banner basket batch ' +
  'bid bookmark branch budget bundle calendar campaign carton catalogue channel claim comment ' +
  'contact contract coupon course credit dashboard deadline delivery deposit device discount ' +
  'draft estimate expense folder forecast gallery grant invoice journal label lease ledger ' +
  'lesson licence locker meeting memo message meter note offer order pallet parcel payment ' +
  'permit photo playlist policy profile quota quote rating receipt record refund reminder ' +
  'rental report review roster route sample schedule seat sensor shift shipment survey ' +
  'task tender ticket timesheet transfer trip vehicle voucher wallet warranty'
).split(' ');

const VERBS = [
  ['approve', 'approved'],
  ['archive', 'archived'],
  ['assign', 'assigned'],
  ['cancel', 'cancelled'],
  ['confirm', 'confirmed'],
  ['create', 'created'],
  ['export', 'exported'],
  ['publish', 'published'],
  ['reject', 'rejected'],
  ['renew', 'renewed'],
  ['restore', 'restored'],
  ['submit', 'submitted'],
] as const;

const PRIORITIES = ['must', 'must', 'must', 'should', 'could'];

export const DOCUMENTS_PER_DOMAIN = 20;

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Spells a number as a word, because digits in an id would cause a naming warning. */
function numberToWord(number: number): string {
  const digits = [number % 10, Math.floor(number / 10) % 10, Math.floor(number / 100) % 10];
  const syllables = ['ba', 'ko', 'du', 'fi', 'ga', 'lo', 'mu', 'ni', 'pa', 'ro'];
  const word = digits.map((digit) => syllables[digit]).join('');
  return number < 1000 ? word : word + numberToWord(Math.floor(number / 1000));
}

function file(
  type: string,
  id: string,
  keys: string,
  root: string,
  body: string[],
): [string, string] {
  const title = id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());
  const folder = type === 'story' ? 'stories' : `${type}s`;
  return [
    `content/${folder}/${id}.${type}.mdoc`,
    `---\ntype: ${type}\nid: ${id}\ntitle: ${title}\nstatus: ready\n${keys}---\n\n` +
      `{% ${type} id="${id}"${root} %}\n\n${body.join('\n\n')}\n\n{% /${type} %}\n`,
  ];
}

function tag(name: string, attributes: string, ...body: string[]): string {
  const open = attributes ? `${name} ${attributes}` : name;
  return body.length > 0 ? `{% ${open} %}\n${body.join('\n')}\n{% /${name} %}` : `{% ${open} /%}`;
}

/** Generates the twenty documents of one domain. */
class DomainGenerator {
  private readonly id: string;
  private readonly context: string;
  private readonly names: { action: string; event: string; text: string }[];
  private seed: number;

  constructor(private readonly number: number) {
    this.seed = number + 1;
    this.id = numberToWord(number);
    this.context = `context: [domain/${this.id}]\n`;
    this.names = VERBS.map(([verb, past]) => {
      const noun = this.noun();
      const name = `${this.id}-${noun}`;
      return { action: `${verb}-${name}`, event: `${name}-${past}`, text: `${verb} the ${noun}` };
    });
  }

  generateFiles(): [string, string][] {
    return [
      this.domain(),
      ...range(12).map((index) => this.feature(index)),
      ...range(4).map((index) => this.flow(index)),
      ...range(2).map((index) => this.story(index)),
      this.blueprint(),
    ];
  }

  private noun(): string {
    this.seed = (this.seed * 48271) % 2147483647;
    return NOUNS[this.seed % NOUNS.length] ?? '';
  }

  private name(index: number): DomainGenerator['names'][number] {
    return this.names[index % this.names.length] as DomainGenerator['names'][number];
  }

  private sentence(): string {
    return `The ${this.noun()} keeps its ${this.noun()} until the ${this.noun()} has been checked.`;
  }

  private domain(): [string, string] {
    const property = (): string =>
      tag('property', `name="${this.noun()}-id" type="uuid" required=true`);
    const api = [
      ...this.names.map(({ action, text }) =>
        tag('action', `name="${action}"`, `A user asks to ${text}.`, property()),
      ),
      ...this.names.map(({ event }) =>
        tag('event', `name="${event}"`, this.sentence(), property()),
      ),
    ];
    return file('domain', this.id, '', '', [
      tag('tldr', '', this.sentence()),
      tag('api', '', ...api),
    ]);
  }

  private feature(index: number): [string, string] {
    const { action, text } = this.name(index);
    const ids = ['access', 'validation', 'history', 'notice', 'undo'].map(
      (topic) => `${this.noun()}-${topic}`,
    );
    const requirements = ids.map((id, place) =>
      tag(
        'requirement',
        `id="${id}" priority="${PRIORITIES[place]}"`,
        `A user can ${text} only when its ${this.noun()} is **complete**. ${this.sentence()}`,
      ),
    );
    const criteria = ids.map((id) =>
      tag(
        'criterion',
        `requirement="${id}"`,
        `Given an open ${this.noun()}, when a user tries to ${text}, then the ${this.noun()} shows it.`,
      ),
    );
    return file('feature', action, this.context, ` domains="${this.id}"`, [
      tag('tldr', '', `A user can ${text}. ${this.sentence()}`),
      ...requirements,
      tag('criteria', '', ...criteria),
    ]);
  }

  /** Flows differ in their labels and their shape, so no two share a drawing. */
  private flow(index: number): [string, string] {
    const [first, second, third] = range(3).map((offset) => this.name(index * 3 + offset));
    if (!first || !second || !third) throw new Error('A flow takes three names.');
    const step = (id: string, { action, text }: typeof first, ...more: string[]): string =>
      tag('step', `id="${id}" actor="system" action="${action}"`, `Goes on to ${text}.`, ...more);
    const retry = [step('mend', second), tag('join', 'target="start"')];
    const branch = tag(
      'branch',
      `condition="Is the ${this.id} ${this.noun()} in order?"`,
      tag('path', `outcome="accepted" emit="${first.event}"`),
      tag('path', 'outcome="incomplete"', ...retry),
      ...((this.number + index) % 2
        ? [tag('path', `outcome="deferred" emit="${second.event}"`)]
        : []),
    );
    return file('flow', first.action, this.context, ` feature="${first.action}"`, [
      tag('tldr', '', `How to ${first.text}.`),
      tag('precondition', '', this.sentence()),
      step('start', first, branch),
      step('finish', third),
      tag('postcondition', '', this.sentence()),
    ]);
  }

  private story(index: number): [string, string] {
    const features = range(6).map((offset) => this.name(index * 6 + offset).action);
    const prose = (): string =>
      range(3)
        .map(() => this.sentence())
        .join(' ');
    const id = `${this.id}-${index === 0 ? 'morning' : 'evening'}`;
    return file('story', id, this.context, ` features="${features.join(' ')}"`, [
      tag('tldr', '', this.sentence()),
      prose(),
      prose(),
    ]);
  }

  private blueprint(): [string, string] {
    const layers = ['controller', 'service', 'repository'];
    const components = layers.map((layer, index) =>
      tag(
        'component',
        `id="${this.id}-${layer}" layer="${layer}"`,
        this.sentence(),
        ...layers
          .slice(index + 1, index + 2)
          .map((next) => tag('uses', `component="${this.id}-${next}"`)),
        tag('implements', `action="${this.name(index * 3).action}"`),
        tag('emits', `event="${this.name(index * 3).event}"`),
      ),
    );
    return file('blueprint', `${this.id}-module`, this.context, ' type="module"', [
      tag('tldr', '', this.sentence()),
      tag('approach', '', this.sentence()),
      ...components,
    ]);
  }
}

/**
 * The files of a spec by path. For each 20 documents: a domain with 12 actions and 12 events, 12
 * features with 5 requirements and 5 criteria, 4 branching flows, 2 stories and a blueprint.
 */
export function generateSpec(count: number): Record<string, string> {
  const areas = range(Math.ceil(count / DOCUMENTS_PER_DOMAIN)).map(
    (number) => new DomainGenerator(number),
  );
  return Object.fromEntries(areas.flatMap((area) => area.generateFiles()).slice(0, count));
}
