import { getChildrenExcept } from '../../core/ast-walker.js';
import type { Content, Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { anchor, code, hyperlink, joinChildren, paragraph, strong } from '../../render/elements.js';
import { toBlockContent, toNodes, type Child } from '../../render/markdown/children.js';
import { grid, type GridRow } from '../../render/tables.js';
import { getFlowOutline, type FlowBranch, type FlowPath, type FlowStep } from './flow-outline.js';

function joinLabelledValues(entries: readonly (readonly [label: string, value: Child])[]): Child {
  const present = entries.filter(([, value]) => toNodes(value).length > 0);
  return joinChildren(present.map(([label, value]) => [label, value]));
}

function renderPathRows(path: FlowPath, page: ContentBuilder): GridRow[] {
  const { tag, join } = path;
  const { label, outcome } = tag.attributes;
  const target = getFlowOutline(page.document).getJoinTarget(path);
  const result = joinLabelledValues([
    ['emits ', page.links(tag, 'emit')],
    ['throws ', page.links(tag, 'throws')],
    [
      'goes to ',
      target
        ? hyperlink(`#${encodeURIComponent(target.anchor)}`, `step ${target.number}`)
        : join?.attributes.target,
    ],
  ]);
  const title = joinChildren(toNodes([label && strong(label), outcome && code(outcome)]), ' ');
  const prose = page.render([
    ...getChildrenExcept(tag, 'step').filter((node) => node !== join),
    ...(join?.children ?? []),
  ]);
  const ending = tag.attributes.throws ? 'throws' : join ? 'joins' : 'continues';
  return [
    {
      attributes: { class: 'ss-path', 'data-ending': ending },
      cells: [path.number, undefined, [toBlockContent(title), prose], result],
    },
    ...path.steps.flatMap((step) => renderStepRows(step, page)),
  ];
}

function renderBranchRows({ tag, paths }: FlowBranch, page: ContentBuilder): GridRow[] {
  const text = [
    paragraph(strong(tag.attributes.condition || 'Branch')),
    page.render(getChildrenExcept(tag, 'path')),
  ];
  return [
    { attributes: { class: 'ss-branch' }, cells: [undefined, undefined, text] },
    ...paths.flatMap((path) => renderPathRows(path, page)),
  ];
}

function renderStepRows(step: FlowStep, page: ContentBuilder): GridRow[] {
  const { tag, phase } = step;
  const actorTag = tag.attributes.actor ? tag : phase?.tag;
  const actor =
    step.actor?.toLowerCase() === 'system' ? 'System' : actorTag && page.links(actorTag, 'actor');
  const calls = joinLabelledValues([
    ['', page.links(tag, 'action')],
    ['', page.links(tag, 'operation')],
  ]);
  const number = [anchor(page.atHome ? step.anchor : undefined), step.number];
  return [
    {
      attributes: { class: step.path ? 'ss-step ss-on-path' : 'ss-step' },
      cells: [number, actor, page.render(getChildrenExcept(tag, 'branch')), calls],
    },
    ...step.branches.flatMap((branch) => renderBranchRows(branch, page)),
  ];
}

/**
 * Renders consecutive steps as one numbered table, in which each step is followed by its branches.
 */
export function renderStepTable(tags: readonly Tag<unknown>[], page: ContentBuilder): Content {
  const { allSteps } = getFlowOutline(page.document);
  const rows = tags.flatMap((tag): GridRow[] => {
    const step = allSteps.get(tag.key);
    return step
      ? renderStepRows(step, page)
      : [{ cells: [anchor(page.anchorOf(tag)), undefined, page.body(tag)] }];
  });
  return grid('ss-steps', ['Step', 'Actor', 'What happens', 'API'], rows);
}
