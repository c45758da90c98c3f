import {
  card,
  defineAggregate,
  defineDocumentType,
  definePlugin,
  defineRule,
  defineSection,
  defineTag,
  markdownOf,
  paragraph,
  ref,
  slug,
  z,
} from 'starspec';

const risk = defineTag({
  name: 'risk',
  description: 'Something that could go wrong.',
  parents: ['feature', 'decision'],
  attributes: z.object({
    id: slug.describe('Names the risk'),
    level: z.enum(['low', 'high']).default('low').describe('How much harm it would do'),
    owner: ref('role').optional().describe('Who watches it'),
  }),
  bundlePath: 'risks',
  heading: 'Risks',
  render: (tag, page) =>
    card(
      { kind: 'risk', anchor: page.anchorOf(tag), title: `Risk: ${tag.id}` },
      page.links(tag, 'owner'),
      page.body(tag),
    ),
});

const decision = defineTag({
  name: 'decision',
  description: 'A choice that was made.',
  parents: ['document'],
  attributes: z.object({ id: slug }),
});

const register = defineAggregate({
  id: 'risks',
  title: 'Risks',
  description: 'Every risk in the spec.',
  collect: (spec) => spec.items(risk),
  render: (items, page) => items.flatMap((item) => page.within(item.document).render([item.tag])),
  bundle: (items, spec) =>
    items.map((item) => ({
      sourceId: item.document.ref,
      id: item.tag.id,
      owner: spec.follow(item, 'owner')?.ref,
      text: markdownOf(item, spec),
    })),
});

const ownedRisks = defineRule({
  id: 'unowned-risk',
  check(spec, report) {
    for (const { document, tag } of spec.items(risk)) {
      if (tag.attributes.level !== 'high' || tag.attributes.owner) continue;
      report(document, { at: tag.at, message: 'A high risk has no owner.', hint: 'Name one.' });
    }
  },
});

const riskCount = defineSection({
  applies: (document) => document.type === 'decision',
  bottom: (document, page) => paragraph(`Open risks: ${page.spec.items(risk, document).length}`),
  bundle: (document, bundle) => bundle.set('openRisks', bundle.spec.items(risk, document).length),
});

/** A note is a title, the ref of its subject, and one line of text. */
const noteReader = {
  extensions: ['.note'],
  async read({ path, text }, { report }) {
    const [title, subject, words] = text.split('\n');
    const id = path.split('/').at(-1).replace('.note', '');
    const at = { line: 2, column: 1 };
    if (!words) report({ code: 'empty-note', at, message: 'The note has no text.' });
    return {
      ref: `note/${id}`,
      type: 'note',
      id,
      title,
      path,
      format: 'md',
      tags: [],
      meta: {},
      keyAt: {},
      scope: 'both',
      reach: 'both',
      scoped: false,
      body: [{ type: 'paragraph', children: [{ type: 'text', value: words ?? '' }] }],
      anchors: [],
      references: [{ key: 0, form: 'subject', kind: 'about', text: subject, at, scope: 'both' }],
    };
  },
};

export default definePlugin({
  tags: [risk, decision],
  documentTypes: [
    defineDocumentType({ name: 'decision', plural: 'decisions', description: 'A choice.' }),
    defineDocumentType({ name: 'note', plural: 'notes', description: 'A jotting.' }),
  ],
  aggregates: [register],
  rules: [ownedRisks],
  sections: [riskCount],
  readers: [noteReader],
  resolvers: { subject: (reference, document, spec) => ({ target: spec.find(reference.text) }) },
  codes: { 'empty-note': ['error', 'A note has no text.'] },
});
