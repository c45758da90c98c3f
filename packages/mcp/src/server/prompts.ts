import type { GetPromptResult, Prompt } from '@modelcontextprotocol/server';
import { groupBy, type JsonObject } from '@starspec/compiler/base';
import type { Library } from '../library/library.js';
import { createNotFoundError, suggestRefs } from '../library/lookup.js';
import { getCell, toWordList } from '../library/rows.js';
import { findGuide } from '../tools/get-instructions.js';

/**
 * Clients offer prompts as slash commands, so each name is one word. It is the file's name if that
 * is unique, and otherwise the path joined with hyphens.
 */
function indexWorkflows(library: Library): Map<string, JsonObject> {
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
  return [...library.memo(indexWorkflows)].map(([name, guide]) => ({
    name,
    title: getCell(guide, 'title'),
    description: getCell(guide, 'description'),
    arguments: [{ name: 'request', description: 'What to work on', required: false }],
  }));
}

function renderGuide(guide: JsonObject): string {
  return `# ${getCell(guide, 'title', 'id') ?? ''}\n\n${getCell(guide, 'content') ?? ''}`;
}

/**
 * Returns the guides that a workflow requires, followed by the workflow. Throws if any of them is
 * missing.
 */
export function getPrompt(
  name: string,
  request: string | undefined,
  library: Library,
): GetPromptResult {
  const workflows = library.memo(indexWorkflows);
  const workflow = workflows.get(name);
  if (!workflow) {
    throw createNotFoundError(name, suggestRefs(name, [...workflows.keys()]), 'List the prompts.');
  }
  const texts = [
    ...toWordList(workflow.requires).map(
      (path) => `Required guide ${path}:\n\n${renderGuide(findGuide(path, library))}`,
    ),
    renderGuide(workflow),
    ...(request ? [`Follow this workflow for: ${request}`] : []),
  ];
  return {
    description: getCell(workflow, 'description'),
    messages: texts.map((text) => ({ role: 'user', content: { type: 'text', text } })),
  };
}
