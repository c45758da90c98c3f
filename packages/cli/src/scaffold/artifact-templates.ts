import { groupBy, type JsonObject } from '@starspec/compiler/base';
import {
  stringifyYaml,
  withFrontMatter,
  type ScaffoldTemplate,
  type TemplateInput,
} from './template.js';

/** Groups the paths of the linked files by type, because a link block uses types as its keys. */
function groupLinksByType({ links }: TemplateInput): Record<string, string | string[]> {
  const rows = [...groupBy(links, ({ type }) => type)].map(([type, linked]) => {
    const paths = linked.map(({ path }) => path);
    return [type, paths.length === 1 ? paths.join() : paths];
  });
  return Object.fromEntries(rows);
}

function buildHeader(draft: TemplateInput, linkKey: string): JsonObject {
  const { id, type, title, links } = draft;
  return { id, type, title, ...(links.length > 0 && { [linkKey]: groupLinksByType(draft) }) };
}

function createMarkdownTemplate(body: string, needs?: string): ScaffoldTemplate {
  const write = (draft: TemplateInput): string => withFrontMatter(buildHeader(draft, 'refs'), body);
  return { suffix: '.md', ...(needs && { needs }), write };
}

function createYamlTemplate(suffix: string, linkKey: string, body: JsonObject): ScaffoldTemplate {
  return {
    suffix,
    write: (draft) => `${stringifyYaml(buildHeader(draft, linkKey))}\n${stringifyYaml(body)}`,
  };
}

function renderGherkin({ id, title, links }: TemplateInput): string {
  const headers = links.map(({ type, path }) => `# ${type}: ${path}\n`).join('');
  return `# id: ${id}
# type: feature
${headers}
Feature: ${title}

  Scenario: The usual case
    Given the state before
    When someone acts
    Then what can be seen afterwards
`;
}

function renderOpenApi(draft: TemplateInput): string {
  const links = Object.entries(groupLinksByType(draft)).map(([type, paths]) => [
    `x-${type}`,
    paths,
  ]);
  const get: JsonObject = {
    summary: 'What the call does',
    ...Object.fromEntries(links),
    responses: { '200': { description: 'What it answers' } },
  };
  const info = { title: draft.title, version: '0.1.0' };
  return stringifyYaml({ openapi: '3.1.0', info, paths: { [`/${draft.id}`]: { get } } });
}

function renderFixture(draft: TemplateInput): string {
  const _meta = { id: draft.id, type: draft.type, title: draft.title, ...groupLinksByType(draft) };
  return `${JSON.stringify({ _meta, request: {}, response: {} }, null, 2)}\n`;
}

/** `lifecycle` is a second template for the type `model`. */
export const ARTIFACT_TEMPLATES: ReadonlyMap<string, ScaffoldTemplate> = new Map(
  Object.entries({
    persona: createMarkdownTemplate(`Who this person is, and where they use the product.

## Goals

- What they want to get done.

## Frustrations

- What stands in their way today.`),
    journey: createMarkdownTemplate(
      `What sets the journey off.

## Steps

### 1. The first step

What the person does, and what they see.

### 2. The last step

How they know that they are done.`,
      'persona',
    ),
    story: createMarkdownTemplate(
      `**As** someone, **I want** to do something, **so that** I gain something.

## Acceptance

- What they can see once it works.`,
      'journey',
    ),
    feature: { suffix: '.feature', needs: 'story', write: renderGherkin },
    model: createYamlTemplate('.model.yaml', 'sources', {
      description: 'What one of these stands for.',
      attributes: { id: { type: 'string', required: true, description: 'What tells two apart.' } },
      invariants: ['What always holds.'],
    }),
    lifecycle: createYamlTemplate('.lifecycle.yaml', 'sources', {
      description: 'The states that one of these passes through.',
      initial_state: 'open',
      states: {
        open: { description: 'What holds in the first state.' },
        closed: { description: 'What holds in the last state.', terminal: true },
      },
      transitions: { close: { from: 'open', to: 'closed' } },
    }),
    'journey-map': createYamlTemplate('.map.yaml', 'sources', {
      description: 'What the person does and sees at each step.',
      steps: [{ name: 'The first step', action: 'What they do', expect: 'What they see' }],
    }),
    capability: createYamlTemplate('.capability.yaml', 'scope', {
      description: 'What people can do once all of its scope is built.',
    }),
    contract: { suffix: '.yaml', write: renderOpenApi },
    fixture: { suffix: '.json', write: renderFixture },
  }),
);
