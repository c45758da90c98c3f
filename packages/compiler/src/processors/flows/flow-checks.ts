import { childTags, isTag } from '../../core/ast-walker.js';
import type { Report } from '../../core/diagnostic.js';
import type { Tag } from '../../core/tag.js';
import { FlowOutline, type FlowPath, type FlowStep } from './flow-outline.js';

/**
 * Moves each branch that directly follows a step into that step, as if it had been written there.
 */
export function attachBranchesToSteps(parent: Tag, report: Report): void {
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

/** Maps each step and branch to the places where control may go next. */
function buildSuccessorMap(outline: FlowOutline): Map<object, object[]> {
  const next = new Map<object, object[]>();
  const end = {};
  const addPath = (path: FlowPath, after: object): object => {
    const exit =
      path.tag.attributes.throws && !path.join ? end : (outline.getJoinTarget(path) ?? after);
    return addSteps(path.steps, exit);
  };
  const addSteps = (steps: readonly FlowStep[], after: object): object =>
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
  addSteps(outline.steps, end);
  return next;
}

function checkReachable(outline: FlowOutline, report: Report): void {
  // An invalid join is reported separately. It leaves the routes unknown, so this check is skipped.
  const hasInvalidJoin = (path: FlowPath): boolean =>
    !!path.join && (!outline.getJoinTarget(path) || !!path.tag.attributes.throws);
  if (outline.allPaths.size === 0 || [...outline.allPaths.values()].some(hasInvalidJoin)) return;
  const next = buildSuccessorMap(outline);
  const reached = new Set<object>();
  const markReachable = (start: object): void => {
    const queue = [start];
    for (const flowNode of queue) {
      if (reached.has(flowNode)) continue;
      reached.add(flowNode);
      for (const following of next.get(flowNode) ?? []) queue.push(following);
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
    markReachable(step);
  }
}

export function checkFlow(flow: Tag<unknown>, report: Report): void {
  const stepOutsidePhase = flow.children.find((node) => isTag(node, 'step'));
  if (stepOutsidePhase && flow.children.some((node) => isTag(node, 'phase'))) {
    report({
      code: 'mixed-phases',
      at: stepOutsidePhase.at,
      message: 'The flow has phases, and this step is in none.',
      hint: 'Move it into a phase.',
    });
  }
  checkReachable(new FlowOutline(flow.children), report);
}
