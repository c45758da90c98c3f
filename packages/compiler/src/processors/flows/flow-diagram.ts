import { getOwnProse } from '../../core/ast-walker.js';
import type { DisplayLink } from '../../core/edge.js';
import { plainText } from '../../core/plain-text.js';
import type { Tag } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import {
  TONES,
  type Graph,
  type GraphEdge,
  type GraphNode,
} from '../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { createItemNode, createLinkNode, findReactions, type Reaction } from '../domains/index.js';
import { getFlowOutline, type FlowOutline, type FlowPath, type FlowStep } from './flow-outline.js';

/** An edge whose target is not known yet. It is connected to the next node that is added. */
type PendingEdge = Omit<GraphEdge, 'to'>;

const getStepId = (step: FlowStep): string => `step ${step.tag.key}`;

function getClusterId({ phase }: FlowStep): string | undefined {
  return phase && String(phase.tag.key);
}

function hasOutcome({ tag: { attributes } }: FlowPath, outcome: string | undefined): boolean {
  return outcome !== undefined && [attributes.outcome, attributes.throws].includes(outcome);
}

class FlowGraphBuilder {
  private readonly nodes: GraphNode[] = [];
  private readonly edges: GraphEdge[] = [];

  constructor(
    private readonly outline: FlowOutline,
    private readonly page: ContentBuilder,
  ) {}

  build(): Graph {
    if (this.outline.steps.length === 0) return { nodes: [], edges: [] };
    const start = this.addNode([], { id: 'start', label: 'Start', shape: 'start' });
    const exits = this.addSteps(start, this.outline.steps);
    if (exits.length > 0) this.addNode(exits, { id: 'end', label: 'End', shape: 'end' });
    const clusters = this.outline.phases.map(({ tag: { key, attributes } }) => ({
      id: String(key),
      label: attributes.label ?? '',
      tone: TONES.find((tone) => tone === attributes.style),
    }));
    return { nodes: this.nodes, edges: this.edges, clusters, sequential: true };
  }

  private findLink(tag: Tag<unknown>, kind: string): DisplayLink | undefined {
    return this.page.spec.links(this.page.document, tag, kind)[0];
  }

  /** Adds a node, connects the pending edges to it, and returns the pending edge that leaves it. */
  private addNode(exits: PendingEdge[], node: GraphNode): PendingEdge[] {
    this.nodes.push(node);
    for (const exit of exits) this.edges.push({ ...exit, to: node.id });
    return [{ from: node.id, main: exits.length === 0 || exits.some(({ main }) => main) }];
  }

  private addSteps(entries: PendingEdge[], steps: FlowStep[]): PendingEdge[] {
    return steps.reduce((exits, step) => this.addStep(exits, step), entries);
  }

  private createStepNode(step: FlowStep): GraphNode {
    const { page } = this;
    const calls = ['action', 'operation'].flatMap((kind) => this.findLink(step.tag, kind) ?? []);
    const target = calls.find((call) => call.target)?.target;
    const actor = step.actor && humanise(step.actor.replace(/^.*\//, ''));
    const name = humanise(step.tag.id ?? calls[0]?.text ?? 'step');
    return {
      id: getStepId(step),
      caption: [step.number, actor].filter(Boolean).join(' · '),
      label: plainText(getOwnProse(step.tag)).replace(/(?<!\.)\.$/, '') || name,
      detail: calls.map(({ text }) => text).join(', '),
      href: target ? page.href(target) : page.url(page.spec.slugOf(page.document), step.anchor),
      cluster: getClusterId(step),
    };
  }

  private addStep(entries: PendingEdge[], step: FlowStep): PendingEdge[] {
    let exits = this.addNode(entries, this.createStepNode(step));
    // A step without paths has only one outcome, which is success.
    const reactions = findReactions(this.findLink(step.tag, 'action'), this.page.spec).filter(
      ({ outcome }) => !outcome || (outcome === 'success' && step.branches.length === 0),
    );
    this.addReactions(exits, reactions, step);
    for (const { tag, paths } of step.branches) {
      const label = tag.attributes.condition ?? '';
      const appearance = {
        shape: 'decision',
        tone: 'warning',
        cluster: getClusterId(step),
      } as const;
      const decisionExits = this.addNode(exits, { id: `branch ${tag.key}`, label, ...appearance });
      const mainPath = paths.find((path) => !path.join && !path.tag.attributes.throws);
      exits =
        paths.length > 0
          ? paths.flatMap((path) => this.addPath(decisionExits, path, path === mainPath))
          : decisionExits;
    }
    return exits;
  }

  private addPath(decisionExits: PendingEdge[], path: FlowPath, isMain: boolean): PendingEdge[] {
    const { page } = this;
    const { step } = path.branch;
    const { label, outcome, throws } = path.tag.attributes;
    const placement = { id: `path ${path.tag.key}`, cluster: getClusterId(step) };
    const entries = decisionExits.map(({ from, main }): PendingEdge => {
      const tone = throws ? 'danger' : outcome === 'success' ? 'success' : undefined;
      return { from, label: label ?? outcome, tone, main: main && isMain };
    });
    let exits = this.addSteps(entries, path.steps);

    const event = this.findLink(path.tag, 'emit');
    if (event) {
      exits = this.addNode(exits, {
        ...createLinkNode(event, 'event', page),
        ...placement,
        caption: 'emits',
      });
      const reactions = findReactions(event, page.spec);
      this.addReactions(
        exits,
        reactions.filter((each) => !each.outcome || hasOutcome(path, each.outcome)),
        step,
      );
    }
    const error = this.findLink(path.tag, 'throws');
    if (error) {
      const id = `${placement.id} error`;
      exits = this.addNode(exits, {
        ...createLinkNode(error, 'error', page),
        ...placement,
        id,
        caption: 'throws',
      });
    }
    const reactions = findReactions(this.findLink(step.tag, 'action'), page.spec);
    this.addReactions(
      exits,
      reactions.filter((each) => hasOutcome(path, each.outcome)),
      step,
    );

    const joined = this.outline.getJoinTarget(path);
    if (joined)
      for (const exit of exits) this.edges.push({ ...exit, to: getStepId(joined), main: false });
    return error || path.join ? [] : exits;
  }

  private addReactions(exits: PendingEdge[], reactions: Reaction[], step: FlowStep): void {
    for (const { policy, reaction } of reactions) {
      const node = createItemNode(reaction, this.page);
      const caption = ['policy', policy.tag.id].filter(Boolean).join(' · ');
      const id = `${node.id} ${policy.ref} ${getStepId(step)}`;
      const from = exits.map((exit): PendingEdge => ({
        ...exit,
        main: false,
        dashed: true,
        tone: 'primary',
      }));
      this.addNode(from, { ...node, id, caption, dashed: true, cluster: getClusterId(step) });
    }
  }
}

/**
 * Builds the graph of the flow in `page.document`: its steps, paths, events and errors, and the
 * policies that they trigger.
 */
export function buildFlowGraph(page: ContentBuilder): Graph {
  return new FlowGraphBuilder(getFlowOutline(page.document), page).build();
}
