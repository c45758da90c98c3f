import { proseOf } from '../core/ast-walker.js';
import type { ContentBuilder } from '../core/content-builder.js';
import type { Link } from '../core/edge.js';
import { plainText } from '../core/plain-text.js';
import type { Tag } from '../core/tag.js';
import { humanise } from '../core/words.js';
import {
  flowOutline,
  type FlowOutline,
  type FlowPath,
  type FlowStep,
} from '../processors/flow-outline.js';
import { TONES, type Graph, type GraphEdge, type GraphNode } from './graph-model.js';
import { itemNode, linkNode } from './item-nodes.js';
import { reactionsTo, type Reaction } from './reactions.js';

/** An edge that has left its node, and waits for whatever comes next. */
type Exit = Omit<GraphEdge, 'to'>;

const stepId = (step: FlowStep): string => `step ${step.tag.key}`;

function clusterOf({ phase }: FlowStep): string | undefined {
  return phase && String(phase.tag.key);
}

function hasOutcome({ tag: { attributes } }: FlowPath, outcome: string | undefined): boolean {
  return outcome !== undefined && [attributes.outcome, attributes.throws].includes(outcome);
}

class FlowGraph {
  private readonly nodes: GraphNode[] = [];
  private readonly edges: GraphEdge[] = [];

  constructor(
    private readonly outline: FlowOutline,
    private readonly page: ContentBuilder,
  ) {}

  build(): Graph {
    if (this.outline.steps.length === 0) return { nodes: [], edges: [] };
    const start = this.add([], { id: 'start', label: 'Start', shape: 'start' });
    const exits = this.addLine(start, this.outline.steps);
    if (exits.length > 0) this.add(exits, { id: 'end', label: 'End', shape: 'end' });
    const clusters = this.outline.phases.map(({ tag: { key, attributes } }) => ({
      id: String(key),
      label: attributes.label ?? '',
      tone: TONES.find((tone) => tone === attributes.style),
    }));
    return { nodes: this.nodes, edges: this.edges, clusters, sequential: true };
  }

  private link(tag: Tag<unknown>, kind: string): Link | undefined {
    return this.page.spec.links(this.page.document, tag, kind)[0];
  }

  /** Adds a node after the waiting edges, and returns the edge that leaves it. */
  private add(exits: Exit[], node: GraphNode): Exit[] {
    this.nodes.push(node);
    for (const exit of exits) this.edges.push({ ...exit, to: node.id });
    return [{ from: node.id, main: exits.length === 0 || exits.some(({ main }) => main) }];
  }

  private addLine(entries: Exit[], steps: FlowStep[]): Exit[] {
    return steps.reduce((exits, step) => this.addStep(exits, step), entries);
  }

  private stepNode(step: FlowStep): GraphNode {
    const { page } = this;
    const calls = ['action', 'operation'].flatMap((kind) => this.link(step.tag, kind) ?? []);
    const target = calls.find((call) => call.target)?.target;
    const actor = step.actor && humanise(step.actor.replace(/^.*\//, ''));
    const name = humanise(step.tag.id ?? calls[0]?.text ?? 'step');
    return {
      id: stepId(step),
      caption: [step.number, actor].filter(Boolean).join(' · '),
      label: plainText(proseOf(step.tag)).replace(/(?<!\.)\.$/, '') || name,
      detail: calls.map(({ text }) => text).join(', '),
      href: target ? page.href(target) : page.url(page.spec.slugOf(page.document), step.anchor),
      cluster: clusterOf(step),
    };
  }

  private addStep(entries: Exit[], step: FlowStep): Exit[] {
    let exits = this.add(entries, this.stepNode(step));
    // A step without paths has only one outcome, which is success.
    const reactions = reactionsTo(this.link(step.tag, 'action'), this.page.spec).filter(
      ({ outcome }) => !outcome || (outcome === 'success' && step.branches.length === 0),
    );
    this.addReactions(exits, reactions, step);
    for (const { tag, paths } of step.branches) {
      const label = tag.attributes.condition ?? '';
      const look = { shape: 'decision', tone: 'warning', cluster: clusterOf(step) } as const;
      const decided = this.add(exits, { id: `branch ${tag.key}`, label, ...look });
      const mainPath = paths.find((path) => !path.join && !path.tag.attributes.throws);
      exits =
        paths.length > 0
          ? paths.flatMap((path) => this.addPath(decided, path, path === mainPath))
          : decided;
    }
    return exits;
  }

  private addPath(decided: Exit[], path: FlowPath, isMain: boolean): Exit[] {
    const { page } = this;
    const { step } = path.branch;
    const { label, outcome, throws } = path.tag.attributes;
    const place = { id: `path ${path.tag.key}`, cluster: clusterOf(step) };
    const entries = decided.map(({ from, main }): Exit => {
      const tone = throws ? 'danger' : outcome === 'success' ? 'success' : undefined;
      return { from, label: label ?? outcome, tone, main: main && isMain };
    });
    let exits = this.addLine(entries, path.steps);

    const event = this.link(path.tag, 'emit');
    if (event) {
      exits = this.add(exits, { ...linkNode(event, 'event', page), ...place, caption: 'emits' });
      const reactions = reactionsTo(event, page.spec);
      this.addReactions(
        exits,
        reactions.filter((each) => !each.outcome || hasOutcome(path, each.outcome)),
        step,
      );
    }
    const error = this.link(path.tag, 'throws');
    if (error) {
      const id = `${place.id} error`;
      exits = this.add(exits, {
        ...linkNode(error, 'error', page),
        ...place,
        id,
        caption: 'throws',
      });
    }
    const reactions = reactionsTo(this.link(step.tag, 'action'), page.spec);
    this.addReactions(
      exits,
      reactions.filter((each) => hasOutcome(path, each.outcome)),
      step,
    );

    const joined = this.outline.targetOf(path);
    if (joined)
      for (const exit of exits) this.edges.push({ ...exit, to: stepId(joined), main: false });
    return error || path.join ? [] : exits;
  }

  private addReactions(exits: Exit[], reactions: Reaction[], step: FlowStep): void {
    for (const { policy, reaction } of reactions) {
      const node = itemNode(reaction, this.page);
      const caption = ['policy', policy.tag.id].filter(Boolean).join(' · ');
      const id = `${node.id} ${policy.ref} ${stepId(step)}`;
      const from = exits.map((exit): Exit => ({
        ...exit,
        main: false,
        dashed: true,
        tone: 'primary',
      }));
      this.add(from, { ...node, id, caption, dashed: true, cluster: clusterOf(step) });
    }
  }
}

/** The flow of `page.document`: its steps, paths, events, errors, and the policies that they set off. */
export function flowGraph(page: ContentBuilder): Graph {
  return new FlowGraph(flowOutline(page.document), page).build();
}
