import type { GetPromptResult, Prompt } from '@modelcontextprotocol/server';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import type { Library } from './library.js';
import { nearestRefs, notFound } from './lookup.js';
import { cell, wordsIn } from './rows.js';
import { findGuide } from './tools/get-instructions.js';

/** Clients offer prompts as slash commands, so a name is one word: the file's, if that is unique. */
function workflowsOf(library: Library): Map<string, JsonObject> {
  const workflows = [...library.guides].filter(([, guide]) => guide.type === 'workflow');
  const byName = groupBy(workflows, ([ref]) => ref.slice(ref.lastIndexOf('/') + 1));
  return new Map(
    [...byName].flatMap(([name, group]) =>
      group.map(([ref, guide]) => {
        return [group.length === 1 ? name : ref.split('/').slice(1).join('-'), guide] as const;
      }),
    ),
  );
}

export function listPrompts(library: Library): Prompt[] {
  return [...library.memo(workflowsOf)].map(([name, guide]) => ({
    name,
    title: cell(guide, 'title'),
    description: cell(guide, 'description'),
    arguments: [{ name: 'request', description: 'What to work on', required: false }],
  }));
}

function markdownOf(guide: JsonObject): string {
  return `# ${cell(guide, 'title', 'id') ?? ''}\n\n${cell(guide, 'content') ?? ''}`;
}

/** The guides that a workflow requires, then the workflow. One that is missing refuses it all. */
export function getPrompt(
  name: string,
  request: string | undefined,
  library: Library,
): GetPromptResult {
  const workflows = library.memo(workflowsOf);
  const workflow = workflows.get(name);
  if (!workflow) {
    throw notFound(name, nearestRefs(name, [...workflows.keys()]), 'List the prompts.');
  }
  const texts = [
    ...wordsIn(workflow.requires).map(
      (path) => `Required guide ${path}:\n\n${markdownOf(findGuide(path, library))}`,
    ),
    markdownOf(workflow),
    ...(request ? [`Follow this workflow for: ${request}`] : []),
  ];
  return {
    description: cell(workflow, 'description'),
    messages: texts.map((text) => ({ role: 'user', content: { type: 'text', text } })),
  };
}
