import { childTags, isTag } from '../core/ast-walker.js';
import type { Report } from '../core/diagnostic.js';
import type { Tag } from '../core/tag.js';
import { FlowOutline, type FlowPath, type FlowStep } from './flow-outline.js';

/** A branch straight after a step is that step's, as if it stood inside it. */
export function adoptBranches(parent: Tag, report: Report): void {
  let step: Tag | undefined;
  parent.children = parent.children.filter((node) => {
    if (node.type !== 'tag') return true;
    if (node.name === 'step') step = node;
    else if (node.name === 'phase') step = childTags(node, 'step').at(-1);
    else if (node.name === 'branch' && step) return !step.children.push(node);
    else if (node.name === 'branch') {
      report({
        code: 'misplaced-tag',
        at: node.at,
        message: 'The branch follows no step.',
        hint: 'Put it inside its step, or straight after it.',
      });
    }
    return true;
  });
}

/** Where control may go once it is at a step, a branch or a path. */
function successors(outline: FlowOutline): Map<object, object[]> {
  const next = new Map<object, object[]>();
  const end = {};
  const addPath = (path: FlowPath, after: object): object => {
    const exit = path.tag.attributes.throws && !path.join ? end : (outline.targetOf(path) ?? after);
    return addLine(path.steps, exit);
  };
  const addLine = (steps: readonly FlowStep[], after: object): object =>
    steps.reduceRight<object>((following, step) => {
      const first = step.branches.reduceRight<object>((onward, branch) => {
        next.set(
          branch,
          branch.paths.length > 0 ? branch.paths.map((path) => addPath(path, onward)) : [onward],
        );
        return branch;
      }, following);
      next.set(step, [first]);
      return step;
    }, after);
  addLine(outline.steps, end);
  return next;
}

function checkReachable(outline: FlowOutline, report: Report): void {
  // A faulty join is reported by itself, and leaves the routes unknown.
  const faulty = (path: FlowPath): boolean =>
    !!path.join && (!outline.targetOf(path) || !!path.tag.attributes.throws);
  if (outline.allPaths.size === 0 || [...outline.allPaths.values()].some(faulty)) return;
  const next = successors(outline);
  const reached = new Set<object>();
  const spread = (start: object): void => {
    const queue = [start];
    for (const place of queue) {
      if (reached.has(place)) continue;
      reached.add(place);
      for (const following of next.get(place) ?? []) queue.push(following);
    }
  };
  for (const step of outline.allSteps.values()) {
    if (reached.size > 0 && !reached.has(step)) {
      report({
        code: 'unreachable-step',
        at: step.tag.at,
        message: `No route through the flow reaches step ${step.number}.`,
        hint: 'Every path before it throws or joins elsewhere. Add a path that falls through, or join to this step.',
      });
    }
    spread(step);
  }
}

export function checkFlow(flow: Tag<unknown>, report: Report): void {
  const loose = flow.children.find((node) => isTag(node, 'step'));
  if (loose && flow.children.some((node) => isTag(node, 'phase'))) {
    report({
      code: 'mixed-phases',
      at: loose.at,
      message: 'The flow has phases, and this step is in none.',
      hint: 'Move it into a phase.',
    });
  }
  checkReachable(new FlowOutline(flow.children), report);
}
