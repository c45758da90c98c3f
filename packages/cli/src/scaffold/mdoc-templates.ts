import type { Registry } from '@starspec/compiler/core';
import { withFrontMatter, type ScaffoldTemplate, type TemplateInput } from './template.js';

interface MdocOutline {
  tldr: string;
  /** Returns the root tag's attributes, other than its id. */
  attributes?(draft: TemplateInput): Record<string, string>;
  body(draft: TemplateInput): string;
  needs?: string;
}

function getLinkedIds({ links }: TemplateInput, type: string): string[] {
  return links.filter((link) => link.type === type).map(({ id }) => id);
}

function formatToday(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

const OUTLINES: Record<string, MdocOutline> = {
  role: {
    tldr: 'Who this is, in one sentence.',
    attributes: ({ title }) => ({ label: title }),
    body: () => 'What they may do, and what they may not.',
  },
  domain: {
    tldr: 'What this area of the product is about, in one sentence.',
    body: ({ id }) => `{% glossary %}
{% term id="${id}" %}
What the word means here.
{% /term %}
{% /glossary %}`,
  },
  feature: {
    tldr: 'Who can do what, and why, in one sentence.',
    attributes: (draft) => ({
      roles: getLinkedIds(draft, 'role').join(' '),
      domains: getLinkedIds(draft, 'domain').join(' '),
    }),
    body: () => `{% requirement id="main-behaviour" priority="must" %}
One thing that the system has to do, in words that a test can check.
{% /requirement %}

{% criteria %}
{% criterion requirement="main-behaviour" %}
Given the state before
When someone acts
Then what can be seen afterwards
{% /criterion %}
{% /criteria %}`,
  },
  flow: {
    tldr: 'Where the flow starts and where it ends, in one sentence.',
    body: (draft) => `{% precondition %}What holds before the first step.{% /precondition %}

{% step id="ask" actor="${getLinkedIds(draft, 'role')[0] ?? 'system'}" %}
What starts the flow.
{% /step %}

{% step id="answer" actor="system" %}
What the system does in reply.
{% /step %}

{% postcondition %}What holds after the last step.{% /postcondition %}`,
  },
  story: {
    tldr: 'Who wants what, in one sentence.',
    attributes: (draft) => ({
      role: getLinkedIds(draft, 'role')[0] ?? '',
      features: getLinkedIds(draft, 'feature').join(' '),
    }),
    body: () => 'Tell of one person on one day: where they are, what they do, and how it ends.',
  },
  manifest: {
    tldr: 'What the product is and whom it is for, in one sentence.',
    body: () => `{% value id="main-value" label="What matters most" %}
What the product would not trade away.
{% /value %}

{% principle id="main-principle" label="How we decide" %}
A rule for choosing between two designs.
{% /principle %}

{% goal id="main-goal" label="What we aim at" status="pending" %}
An outcome that can be measured.
{% /goal %}`,
  },
  milestone: {
    tldr: 'What people can do once this is reached, in one sentence.',
    attributes: ({ title }) => ({ label: title, status: 'planned' }),
    body: ({ links }) =>
      links
        .filter(({ type }) => type === 'feature' || type === 'flow')
        .map(({ ref }) => `{% includes ref="${ref}" /%}`)
        .join('\n'),
  },
  blueprint: {
    tldr: 'How this is built, in one sentence.',
    attributes: () => ({ type: 'module' }),
    body: ({ id }) => `{% approach %}
The design that was chosen, and why.
{% /approach %}

{% component id="${id}-service" layer="service" %}
What this part is responsible for.
{% /component %}`,
  },
  changeset: {
    tldr: 'What changed and why, in one sentence.',
    attributes: () => ({ date: formatToday() }),
    body: ({ links }) =>
      links.map(({ ref }) => `{% touched ref="${ref}" %}What changed.{% /touched %}`).join('\n'),
  },
  surface: {
    tldr: 'What this screen is for, in one sentence.',
    attributes: ({ title }) => ({ title, type: 'screen' }),
    body: () => '```pug\nheading Title of the screen\nbutton#confirm Confirm\n```',
  },
  tour: {
    tldr: 'What the tour shows, in one sentence.',
    needs: 'surface',
    body: (draft) =>
      getLinkedIds(draft, 'surface')
        .map((id) => `{% stop surface="${id}" %}\nWhat to notice on this screen.\n{% /stop %}`)
        .join('\n\n'),
  },
  article: {
    tldr: 'The point of the article, in one sentence.',
    body: () => 'Write the article here, in Markdown.',
  },
};

/** The outline for a type that a plugin adds. */
const FALLBACK_OUTLINE: MdocOutline = { tldr: 'What this is, in one sentence.', body: () => '' };

/** These types have their own date or status on the root tag. */
const WITHOUT_STATUS = ['milestone', 'changeset'];

export function createMdocTemplate(type: string, registry: Registry): ScaffoldTemplate {
  const outline = OUTLINES[type] ?? FALLBACK_OUTLINE;
  // A plugin's root tag is left out if it requires attributes, because valid values for them are
  // unknown and prose needs no root tag.
  const required = registry.attributesOf(type).filter((a) => a.required && a.name !== 'id');
  const hasRoot =
    registry.tags.has(type) && (outline !== FALLBACK_OUTLINE || required.length === 0);
  return {
    suffix: `.${type}.mdoc`,
    ...(outline.needs && { needs: outline.needs }),
    write(draft) {
      const { id, title, links } = draft;
      const identity = registry.identityOf(type) === 'id' ? { id } : {};
      const attributes = Object.entries({ ...identity, ...outline.attributes?.(draft) })
        .filter(([, value]) => value)
        .map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
      const inner = [`{% tldr %}\n${outline.tldr}\n{% /tldr %}`, outline.body(draft)];
      const parts = hasRoot
        ? [`{% ${type}${attributes.join('')} %}`, ...inner, `{% /${type} %}`]
        : inner;
      const frontMatter = {
        type,
        id,
        title,
        ...(!WITHOUT_STATUS.includes(type) && { status: 'draft' }),
        ...(type === 'article' && { date: formatToday() }),
        ...(links.length > 0 && { context: links.map(({ ref }) => ref) }),
      };
      return withFrontMatter(frontMatter, parts.filter(Boolean).join('\n\n'));
    },
  };
}
