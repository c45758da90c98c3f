import { childTags, isTag } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import type { Content, Tag } from '../core/tag.js';
import { letters } from '../core/words.js';

type Optional<K extends string> = Partial<Record<K, string>>;

export interface FlowPhase {
  tag: Tag<Optional<'id' | 'label' | 'actor' | 'style'>>;
  steps: FlowStep[];
}

export interface FlowStep {
  tag: Tag<Optional<'id' | 'actor' | 'action' | 'operation'>>;
  /** `3`, or `3a.1` on a path of step 3. */
  number: string;
  /** Its anchor on the page, which a step without an id has too. */
  anchor: string;
  /** Its own, else its phase's. */
  actor: string | undefined;
  phase: FlowPhase | undefined;
  /** The path that it stands on. */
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
  /** `3a`. */
  number: string;
  branch: FlowBranch;
  steps: FlowStep[];
  join: Tag<Optional<'target'>> | undefined;
}

/** The steps of a flow, numbered across its phases. */
export class FlowOutline {
  /** The main line, without the steps on paths. */
  readonly steps: FlowStep[] = [];
  readonly phases: FlowPhase[] = [];
  /** Each by the key of its tag, in source order. */
  readonly allSteps = new Map<number, FlowStep>();
  readonly allBranches = new Map<number, FlowBranch>();
  readonly allPaths = new Map<number, FlowPath>();
  private readonly byId = new Map<string, FlowStep>();

  constructor(nodes: readonly Content[]) {
    this.addLine(nodes, undefined);
  }

  /** The step that a path joins. */
  targetOf(path: FlowPath): FlowStep | undefined {
    return this.byId.get(path.join?.attributes.target ?? '');
  }

  private addLine(nodes: readonly Content[], phase: FlowPhase | undefined): void {
    for (const node of nodes) {
      if (node.type !== 'tag') continue;
      if (node.name === 'step') {
        const step = this.addStep(node, String(this.steps.length + 1), phase, undefined);
        this.steps.push(step);
        phase?.steps.push(step);
      } else if (node.name === 'phase') {
        const inner: FlowPhase = { tag: node, steps: [] };
        this.phases.push(inner);
        this.addLine(node.children, inner);
      } else this.addLine(node.children, phase);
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
        this.addPath(pathTag, number + letters(count++), branch);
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

export function flowOutline(document: Document): FlowOutline {
  let outline = outlines.get(document);
  if (!outline) outlines.set(document, (outline = new FlowOutline(document.body)));
  return outline;
}
