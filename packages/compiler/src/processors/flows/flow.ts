import { z } from 'zod';
import { childTags } from '../../core/ast-walker.js';
import { createRefSchema, itemRef, localRef, ref, rootId, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition, type Content, type Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { anchor, block, bullets, code, heading, paragraph } from '../../render/elements.js';
import { toNodes, toPhrasingContent } from '../../render/markdown/children.js';
import { callRef } from '../domains/index.js';
import { attachBranchesToSteps, checkFlow } from './flow-checks.js';
import { getFlowOutline, type FlowStep } from './flow-outline.js';
import { renderStepTable } from './step-table.js';

const actor = createRefSchema({ form: 'actor', types: ['role', 'persona'] }).optional();

/** Returns the name by which the bundle rows of branches and paths refer to a step. */
function getStepName(found: FlowStep | undefined): string | undefined {
  return found && (found.tag.id ?? found.number);
}

/**
 * Returns whether the tag has a child with this name, or a child whose name was already reported as
 * a mistake.
 */
function mayHaveChild(tag: Tag<unknown>, name: string): boolean {
  return tag.children.some((node) => node.type === 'tag' && (node.name === name || node.faulty));
}

export const flow = defineTag({
  name: 'flow',
  description: 'The steps by which something gets done, with what can go wrong.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    feature: ref('feature')
      .optional()
      .describe('The feature that it serves; else those in `context`'),
  }),
  older: { slug: 'id' },
  normalise: attachBranchesToSteps,
  parse: (tag, { report }) => checkFlow(tag, report),
});

function renderConditions(
  tags: Tag<{ outcome?: string | undefined }>[],
  page: ContentBuilder,
): Content {
  return bullets(
    tags.map((tag) => {
      const [first, ...rest] = page.body(tag);
      const { outcome } = tag.attributes;
      if (!outcome) return [first, rest];
      return first?.type === 'paragraph'
        ? [paragraph(code(outcome), ' ', toPhrasingContent(first)), rest]
        : [code(outcome), first, rest];
    }),
  );
}

export const precondition = defineTag({
  name: 'precondition',
  description: 'What is true before the flow starts.',
  diff: { asProse: true },
  parents: ['flow'],
  bundlePath: 'preconditions',
  context: { when: [] },
  heading: 'Preconditions',
  renderAll: renderConditions,
});

export const postcondition = defineTag({
  name: 'postcondition',
  description: 'What is true once the flow has ended.',
  diff: { asProse: true },
  parents: ['flow'],
  attributes: z.object({ outcome: z.string().optional().describe('The ending that it holds for') }),
  bundlePath: 'postconditions',
  context: { when: [] },
  heading: 'Postconditions',
  renderAll: renderConditions,
});

export const phase = defineTag({
  name: 'phase',
  description: 'A named stretch of steps. Numbering runs on across phases.',
  parents: ['flow'],
  attributes: z.object({
    id: slug.describe('Names it in references'),
    label: z.string().describe('Its heading'),
    actor: actor.describe('The actor of the steps that name none'),
    style: z
      .enum(['default', 'primary', 'success', 'warning', 'danger', 'muted'])
      .optional()
      .describe('Its colour'),
  }),
  normalise: attachBranchesToSteps,
  parse(tag, { report }) {
    if (mayHaveChild(tag, 'step') || mayHaveChild(tag, 'phase')) return;
    report({
      code: 'empty-phase',
      at: tag.at,
      message: `The phase "${tag.attributes.id}" has no step.`,
      hint: 'Add a step, or remove the phase.',
    });
  },
  bundlePath: 'phases',
  context: { when: [], omit: () => ['style'] },
  heading: 'Steps',
  render(tag, page) {
    const { label, style } = tag.attributes;
    const attributes = { class: 'ss-phase', 'data-style': style };
    return block(
      'div',
      attributes,
      toNodes(anchor(page.anchorOf(tag))),
      heading(3, label),
      page.body(tag),
    );
  },
});

export const step = defineTag({
  name: 'step',
  description: 'One thing that an actor does.',
  diff: {
    asProse: true,
    ordered: true,
    // A named step's ref does not say which phase or step it is in.
    fields: (fields, { tag, parent }) => ({ ...fields, in: tag.anchor && parent?.anchor }),
  },
  parents: ['flow', 'phase', 'path'],
  attributes: z.object({
    id: slug.optional().describe('Names it, for `join` and references'),
    actor: actor.describe('A role, or `system`'),
    action: callRef()
      .optional()
      .describe('The action that it asks for. An operation works here too'),
    operation: itemRef('operation').optional().describe('The operation that it calls'),
  }),
  bundlePath: 'steps',
  context: { when: [] },
  row(tag, row, bundle) {
    const found = getFlowOutline(bundle.document).allSteps.get(tag.key);
    if (!found) return row;
    const { number, path: on, phase: within } = found;
    const place = { phase: on ? undefined : within?.tag.id, path: on?.number };
    return {
      n: on ? number : Number(number),
      ...row,
      parent: undefined,
      ...place,
      actor: found.actor,
    };
  },
  heading: 'Steps',
  renderAll: renderStepTable,
});

export const branch = defineTag({
  name: 'branch',
  description: 'A choice between paths. It stands inside its step, or straight after it.',
  diff: { asProse: true },
  parents: ['step', 'flow', 'phase', 'path'],
  attributes: z.object({ condition: z.string().describe('The question that decides') }),
  parse(tag, { report }) {
    if (mayHaveChild(tag, 'path')) return;
    report({
      code: 'empty-branch',
      at: tag.at,
      message: 'The branch has no path.',
      hint: 'Add a path for each answer to its condition.',
    });
  },
  bundlePath: 'branches',
  context: { when: [] },
  row: (tag, row, bundle) => ({
    step: getStepName(getFlowOutline(bundle.document).allBranches.get(tag.key)?.step),
    ...row,
    parent: undefined,
  }),
});

export const path = defineTag({
  name: 'path',
  description:
    'One answer to a branch. It falls through, ends with `throws`, or jumps with `join`.',
  diff: { asProse: true },
  parents: ['branch'],
  attributes: z.object({
    outcome: z
      .string()
      .optional()
      .describe('Under an operation: `success`, or an error that it throws'),
    label: z.string().optional().describe('The answer, in words'),
    emit: itemRef('event').optional().describe('The event that it emits'),
    throws: itemRef('error').optional().describe('The error that it ends with'),
  }),
  normalise: attachBranchesToSteps,
  parse(tag, { report }) {
    if (!tag.attributes.throws || childTags(tag, 'join').length === 0) return;
    const hint = 'Remove throws to go on, or the join to end here.';
    report({
      code: 'throw-and-join',
      at: getAttributePosition(tag, 'throws'),
      message: 'The path both throws and joins.',
      hint,
    });
  },
  bundlePath: 'paths',
  context: { when: [] },
  row(tag, { text, ...row }, bundle) {
    const found = getFlowOutline(bundle.document).allPaths.get(tag.key);
    if (!found) return { ...row, text };
    const { branches } = found.branch.step;
    const place = {
      n: found.number,
      step: getStepName(found.branch.step),
      branch: branches.length > 1 ? branches.indexOf(found.branch) + 1 : undefined,
    };
    return { ...place, ...row, parent: undefined, join: found.join?.attributes.target, text };
  },
});

export const join = defineTag({
  name: 'join',
  description: 'Continues the flow at another step, earlier or later.',
  diff: { asProse: true },
  parents: ['path'],
  attributes: z.object({ target: localRef('step').describe('The id of the step') }),
  context: { when: [] },
});
