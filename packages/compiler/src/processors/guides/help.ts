// Every agent reads the help first, so it holds only what is needed to choose the next guide.
import type { Document } from '../../core/document.js';
import { bullets, code, heading, joinChildren, paragraph } from '../../render/elements.js';
import { renderCodeSpans } from '../../render/item-parts.js';
import type { Child } from '../../render/markdown/children.js';
import { getGuideKind } from './guide.js';
import { ALL_GUIDES, renderGuideListItem } from './unlisted.js';

const INTRODUCTION = [
  'Load the workflow for your task with `get_instructions`, then each guide in its `requires`, once.',
  'Before you write code, call `get_context` with a ref, a `path:line` or the task in words.',
  'After a change, `get_affected` lists the tests to run. `get_next` lists the open work.',
  'In a shell, `starspec get`, `search`, `context`, `impact`, `affected`, `next`, `trace` and `check` stand for the tools.',
].join(' ');

const REFERENCE = [
  'Each tag has the page `starspec/tag/<name>`.',
  'When a call fails, read `starspec/agents/common/mcp-policy`.',
  `\`${ALL_GUIDES}\` lists every guide and tag.`,
].join(' ');

/** The name of such a workflow says what it is for. */
function isCreation({ id }: Document): boolean {
  return id.startsWith('workflows/create-');
}

export function renderHelp(guides: readonly Document[]): Child {
  const workflows = guides.filter((guide) => getGuideKind(guide) === 'workflow');
  return [
    paragraph(renderCodeSpans(INTRODUCTION)),
    heading(2, 'Workflows'),
    bullets(workflows.filter((guide) => !isCreation(guide)).map(renderGuideListItem)),
    paragraph(
      'To write one document: ',
      joinChildren(workflows.filter(isCreation).map(({ ref }) => code(ref))),
    ),
    heading(2, 'Reference'),
    paragraph(renderCodeSpans(REFERENCE)),
  ];
}
