import { childrenExcept } from '../core/ast-walker.js';
import type { ContentBuilder } from '../core/content-builder.js';
import {
  anchor,
  blocks,
  code,
  hyperlink,
  joined,
  nodesOf,
  paragraph,
  strong,
  type Child,
} from '../core/elements.js';
import { grid, type GridRow } from '../core/tables.js';
import type { Content, Tag } from '../core/tag.js';
import { flowOutline, type FlowBranch, type FlowPath, type FlowStep } from './flow-outline.js';

function labelled(entries: readonly (readonly [label: string, value: Child])[]): Child {
  const present = entries.filter(([, value]) => nodesOf(value).length > 0);
  return joined(present.map(([label, value]) => [label, value]));
}

function pathRows(path: FlowPath, page: ContentBuilder): GridRow[] {
  const { tag, join } = path;
  const { label, outcome } = tag.attributes;
  const target = flowOutline(page.document).targetOf(path);
  const result = labelled([
    ['emits ', page.links(tag, 'emit')],
    ['throws ', page.links(tag, 'throws')],
    [
      'goes to ',
      target
        ? hyperlink(`#${encodeURIComponent(target.anchor)}`, `step ${target.number}`)
        : join?.attributes.target,
    ],
  ]);
  const title = joined(nodesOf([label && strong(label), outcome && code(outcome)]), ' ');
  const prose = page.render([
    ...childrenExcept(tag, 'step').filter((node) => node !== join),
    ...(join?.children ?? []),
  ]);
  const ending = tag.attributes.throws ? 'throws' : join ? 'joins' : 'continues';
  return [
    {
      attributes: { class: 'ss-path', 'data-ending': ending },
      cells: [path.number, undefined, [blocks(title), prose], result],
    },
    ...path.steps.flatMap((step) => stepRows(step, page)),
  ];
}

function branchRows({ tag, paths }: FlowBranch, page: ContentBuilder): GridRow[] {
  const text = [
    paragraph(strong(tag.attributes.condition || 'Branch')),
    page.render(childrenExcept(tag, 'path')),
  ];
  return [
    { attributes: { class: 'ss-branch' }, cells: [undefined, undefined, text] },
    ...paths.flatMap((path) => pathRows(path, page)),
  ];
}

function stepRows(step: FlowStep, page: ContentBuilder): GridRow[] {
  const { tag, phase } = step;
  const holder = tag.attributes.actor ? tag : phase?.tag;
  const actor =
    step.actor?.toLowerCase() === 'system' ? 'System' : holder && page.links(holder, 'actor');
  const calls = labelled([
    ['', page.links(tag, 'action')],
    ['', page.links(tag, 'operation')],
  ]);
  const number = [anchor(page.atHome ? step.anchor : undefined), step.number];
  return [
    {
      attributes: { class: step.path ? 'ss-step ss-on-path' : 'ss-step' },
      cells: [number, actor, page.render(childrenExcept(tag, 'branch')), calls],
    },
    ...step.branches.flatMap((branch) => branchRows(branch, page)),
  ];
}

/** A run of steps as one numbered table, each followed by its branches. */
export function stepTable(tags: readonly Tag<unknown>[], page: ContentBuilder): Content {
  const { allSteps } = flowOutline(page.document);
  const rows = tags.flatMap((tag): GridRow[] => {
    const step = allSteps.get(tag.key);
    return step
      ? stepRows(step, page)
      : [{ cells: [anchor(page.anchorOf(tag)), undefined, page.body(tag)] }];
  });
  return grid('ss-steps', ['Step', 'Actor', 'What happens', 'API'], rows);
}
