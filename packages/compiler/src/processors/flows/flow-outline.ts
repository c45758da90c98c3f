import { childTags, isTag } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import type { Content, Tag } from '../../core/tag.js';
import { indexToLetters } from '../../core/words.js';

type Optional<K extends string> = Partial<Record<K, string>>;

export interface FlowPhase {
  tag: Tag<Optional<'id' | 'label' | 'actor' | 'style'>>;
  steps: FlowStep[];
}

export interface FlowStep {
  tag: Tag<Optional<'id' | 'actor' | 'action' | 'operation'>>;
  /** The step's number, such as `3`, or `3a.1` on a path of step 3. */
  number: string;
  /** The step's anchor on the page. A step without an id has one too. */
  anchor: string;
  /** The step's own actor, or else the actor of its phase. */
  actor: string | undefined;
  phase: FlowPhase | undefined;
  /** The path that contains the step, if any. */
  path: FlowPath | undefined;
  branches: FlowBranch[];
}

export interface FlowBranch {
  tag: Tag<Optional<'condition'>>;
  step: FlowStep;
  paths: FlowPath[];
}

export interface FlowPath {
  tag: Tag<Optional<'outcome' | 'label' | 'emit' | 'throws'>>;
  /** The path's number, such as `3a`. */
  number: string;
  branch: FlowBranch;
  steps: FlowStep[];
  join: Tag<Optional<'target'>> | undefined;
}

/** The steps of a flow, numbered across its phases. */
export class FlowOutline {
  /** The steps of the main sequence, without the steps on paths. */
  readonly steps: FlowStep[] = [];
  readonly phases: FlowPhase[] = [];
  /** These three maps are keyed by the key of the tag, and are in source order. */
  readonly allSteps = new Map<number, FlowStep>();
  readonly allBranches = new Map<number, FlowBranch>();
  readonly allPaths = new Map<number, FlowPath>();
  private readonly byId = new Map<string, FlowStep>();

  constructor(nodes: readonly Content[]) {
    this.addMainSteps(nodes, undefined);
  }

  /** Returns the step that a path joins. */
  getJoinTarget(path: FlowPath): FlowStep | undefined {
    return this.byId.get(path.join?.attributes.target ?? '');
  }

  private addMainSteps(nodes: readonly Content[], phase: FlowPhase | undefined): void {
    for (const node of nodes) {
      if (node.type !== 'tag') continue;
      if (node.name === 'step') {
        const step = this.addStep(node, String(this.steps.length + 1), phase, undefined);
        this.steps.push(step);
        phase?.steps.push(step);
      } else if (node.name === 'phase') {
        const inner: FlowPhase = { tag: node, steps: [] };
        this.phases.push(inner);
        this.addMainSteps(node.children, inner);
      } else this.addMainSteps(node.children, phase);
    }
  }

  private addStep(
    tag: FlowStep['tag'],
    number: string,
    phase: FlowPhase | undefined,
    path: FlowPath | undefined,
  ): FlowStep {
    const actor = tag.attributes.actor ?? phase?.tag.attributes.actor;
    const anchor = tag.anchor ?? `step-${number}`;
    const step: FlowStep = { tag, number, anchor, actor, phase, path, branches: [] };
    this.allSteps.set(tag.key, step);
    if (tag.id && !this.byId.has(tag.id)) this.byId.set(tag.id, step);
    let count = 0;
    for (const branchTag of childTags(tag, 'branch')) {
      const branch: FlowBranch = { tag: branchTag, step, paths: [] };
      step.branches.push(branch);
      this.allBranches.set(branchTag.key, branch);
      for (const pathTag of childTags(branchTag, 'path'))
        this.addPath(pathTag, number + indexToLetters(count++), branch);
    }
    return step;
  }

  private addPath(tag: FlowPath['tag'], number: string, branch: FlowBranch): void {
    const join = tag.children.find((node) => isTag(node, 'join'));
    const path: FlowPath = { tag, number, branch, steps: [], join };
    branch.paths.push(path);
    this.allPaths.set(tag.key, path);
    for (const [index, step] of childTags(tag, 'step').entries()) {
      path.steps.push(this.addStep(step, `${number}.${index + 1}`, branch.step.phase, path));
    }
  }
}

const outlines = new WeakMap<Document, FlowOutline>();

export function getFlowOutline(document: Document): FlowOutline {
  let outline = outlines.get(document);
  if (!outline) outlines.set(document, (outline = new FlowOutline(document.body)));
  return outline;
}
