import type { JsonObject } from '@starspec/compiler/core/json.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import { withFrontMatter, yamlText, type Draft, type Template } from './template.js';

/** The linked files by their type, which is the key that a link block expects. */
function linkTable({ links }: Draft): Record<string, string | string[]> {
  const rows = [...groupBy(links, ({ type }) => type)].map(([type, linked]) => {
    const paths = linked.map(({ path }) => path);
    return [type, paths.length === 1 ? paths.join() : paths];
  });
  return Object.fromEntries(rows);
}

function header(draft: Draft, linkKey: string): JsonObject {
  const { id, type, title, links } = draft;
  return { id, type, title, ...(links.length > 0 && { [linkKey]: linkTable(draft) }) };
}

function prose(body: string, needs?: string): Template {
  const write = (draft: Draft): string => withFrontMatter(header(draft, 'refs'), body);
  return { suffix: '.md', ...(needs && { needs }), write };
}

function data(suffix: string, linkKey: string, body: JsonObject): Template {
  return { suffix, write: (draft) => `${yamlText(header(draft, linkKey))}\n${yamlText(body)}` };
}

function gherkin({ id, title, links }: Draft): string {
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

function openApi(draft: Draft): string {
  const links = Object.entries(linkTable(draft)).map(([type, paths]) => [`x-${type}`, paths]);
  const get: JsonObject = {
    summary: 'What the call does',
    ...Object.fromEntries(links),
    responses: { '200': { description: 'What it answers' } },
  };
  const info = { title: draft.title, version: '0.1.0' };
  return yamlText({ openapi: '3.1.0', info, paths: { [`/${draft.id}`]: { get } } });
}

function fixture(draft: Draft): string {
  const _meta = { id: draft.id, type: draft.type, title: draft.title, ...linkTable(draft) };
  return `${JSON.stringify({ _meta, request: {}, response: {} }, null, 2)}\n`;
}

/** `lifecycle` is a second template for the type `model`. */
export const ARTIFACT_TEMPLATES: ReadonlyMap<string, Template> = new Map(
  Object.entries({
    persona: prose(`Who this person is, and where they use the product.

## Goals

- What they want to get done.

## Frustrations

- What stands in their way today.`),
    journey: prose(
      `What sets the journey off.

## Steps

### 1. The first step

What the person does, and what they see.

### 2. The last step

How they know that they are done.`,
      'persona',
    ),
    story: prose(
      `**As** someone, **I want** to do something, **so that** I gain something.

## Acceptance

- What they can see once it works.`,
      'journey',
    ),
    feature: { suffix: '.feature', needs: 'story', write: gherkin },
    model: data('.model.yaml', 'sources', {
      description: 'What one of these stands for.',
      attributes: { id: { type: 'string', required: true, description: 'What tells two apart.' } },
      invariants: ['What always holds.'],
    }),
    lifecycle: data('.lifecycle.yaml', 'sources', {
      description: 'The states that one of these passes through.',
      initial_state: 'open',
      states: {
        open: { description: 'What holds in the first state.' },
        closed: { description: 'What holds in the last state.', terminal: true },
      },
      transitions: { close: { from: 'open', to: 'closed' } },
    }),
    'journey-map': data('.map.yaml', 'sources', {
      description: 'What the person does and sees at each step.',
      steps: [{ name: 'The first step', action: 'What they do', expect: 'What they see' }],
    }),
    capability: data('.capability.yaml', 'scope', {
      description: 'What people can do once all of its scope is built.',
    }),
    contract: { suffix: '.yaml', write: openApi },
    fixture: { suffix: '.json', write: fixture },
  }),
);
