// Ranks the work that is left, from the trace, the tasks and the markers.
import { isTag } from '../../core/ast-walker.js';
import type { Item, Target } from '../../core/edge.js';
import { groupBy } from '../../core/order.js';
import { plainText } from '../../core/plain-text.js';
import type { Spec } from '../../core/spec.js';
import { splitRef } from '../../core/document.js';
import type { RequirementTrace } from '../../core/trace-state.js';
import { formatFirstFew, truncateLine } from '../../core/words.js';
import { task, type TaskAttributes } from './task.js';
import { collectTraces } from './trace-bundle.js';

/** The kinds of work, most urgent first. */
const WORK_KINDS = [
  'failing',
  'stale',
  'ticked',
  'untraced',
  'untested',
  'task',
  'question',
  'note',
] as const;

export interface OpenWork {
  ref: string;
  kind: (typeof WORK_KINDS)[number] | 'blocked';
  reason: string;
}

interface RankedWork extends OpenWork {
  kind: (typeof WORK_KINDS)[number];
  /** Orders the work of one kind, lowest first. */
  rank: number;
  /** What has to come first. */
  blockers: string[];
}

/** Work on what is claimed to be finished comes first, and work on a draft last. */
const STATUS_RANKS: Record<string, number> = {
  done: 0,
  qa: 0,
  'in-progress': 1,
  ready: 2,
  draft: 4,
};
const MAX_TEXT_LENGTH = 120;

function getStatusRank({ document }: Pick<Target, 'document'>): number {
  return STATUS_RANKS[document?.status ?? ''] ?? 3;
}

function quoteText({ tag }: Item<unknown>): string {
  const lead = tag.children.find(({ type }) => type === 'paragraph');
  return truncateLine(plainText(lead ? [lead] : tag.children), MAX_TEXT_LENGTH);
}

function describeGap(trace: RequirementTrace): Pick<RankedWork, 'kind' | 'reason'> | undefined {
  const { state, stale, ticked, priority, code, tests } = trace;
  const listTests = (wanted: string): string =>
    formatFirstFew(
      tests.flatMap(({ file, line, result }) => (result === wanted ? `${file}:${line}` : [])),
      'and',
    );
  if (state === 'failing')
    return { kind: 'failing', reason: `It is failing at ${listTests('failed')}.` };
  if (stale)
    return {
      kind: 'stale',
      reason: 'It is stale: it changed after its code and tests were accepted.',
    };
  if (ticked && tests.length === 0) {
    const lack = code.length > 0 ? 'has no test' : 'has no code and no test';
    return { kind: 'ticked', reason: `It is ticked off but untested: it ${lack}.` };
  }
  if (priority !== 'must') return undefined;
  if (state === 'untraced') return { kind: 'untraced', reason: 'It is an untraced must.' };
  if (tests.length === 0)
    return { kind: 'untested', reason: 'It is a must with code and no test.' };
  const skipped = listTests('skipped');
  return skipped
    ? { kind: 'untested', reason: `It is a must whose test is skipped at ${skipped}.` }
    : undefined;
}

class WorkLister {
  private readonly traces: RequirementTrace[];
  private readonly unbuiltByDocument: Map<string, RequirementTrace[]>;
  private readonly markers: Item[];
  private readonly questioned: Set<string>;

  constructor(private readonly spec: Spec) {
    this.traces = spec.memo(collectTraces);
    this.unbuiltByDocument = groupBy(
      this.traces.filter(
        ({ state, ticked }) => state === 'failing' || (state === 'untraced' && !ticked),
      ),
      ({ ref }) => splitRef(ref)[0],
    );
    this.markers = spec.items('marker').filter(({ tag }) => tag.attributes.type !== 'note');
    this.questioned = new Set(
      this.markers.flatMap((each) =>
        each.tag.attributes.type === 'question' ? this.findRequirement(each).ref : [],
      ),
    );
  }

  listRequirements(): RankedWork[] {
    // This runs after every edit, and a query for each requirement would be recorded by the cache.
    const items = new Map(this.spec.items('requirement').map((item) => [item.ref, item]));
    const work = this.traces.map((trace) => {
      const gap = describeGap(trace);
      const target = gap && (items.get(trace.ref) ?? this.spec.find(trace.ref));
      if (!gap || !target) return undefined;
      const isUndecided = gap.kind === 'untraced' && this.questioned.has(trace.ref);
      const blockers = [...this.findBlockers(target), ...(isUndecided ? ['an open question'] : [])];
      return {
        ref: trace.ref,
        kind: gap.kind,
        reason: gap.reason,
        rank: getStatusRank(target),
        blockers,
      };
    });
    return work.filter((each) => each !== undefined);
  }

  /** A task that has open subtasks is done by doing those. */
  listTasks(): RankedWork[] {
    const open = this.spec.items(task).filter(({ tag }) => tag.attributes.status !== 'done');
    const parents = new Set(open.map(({ parent }) => parent?.tag));
    return open.filter(({ tag }) => !parents.has(tag)).map((each) => this.describeTask(each));
  }

  listMarkers(): RankedWork[] {
    return this.markers.map((marker) => {
      const { type } = marker.tag.attributes;
      const label = type === 'question' ? 'Open question' : type === 'fixme' ? 'To fix' : 'To do';
      const reason = `${label} at ${marker.path}:${marker.tag.at.line}: ${quoteText(marker)}`;
      const kind = type === 'question' ? 'question' : 'note';
      const rank = getStatusRank(marker);
      return { ref: marker.ref, kind, reason: reason.replace(/: $/, '.'), rank, blockers: [] };
    });
  }

  describeBlocker(ref: string, waiting: string): RankedWork {
    const target = this.spec.find(ref);
    const reason = `It is untraced, and ${waiting} waits for it.`;
    const blockers = target ? this.findBlockers(target) : [];
    return { ref, kind: 'untraced', reason, rank: getStatusRank(target ?? {}), blockers };
  }

  private describeTask(item: Item<TaskAttributes>): RankedWork {
    const { status, optional } = item.tag.attributes;
    const label = status === 'started' ? 'Started task' : optional ? 'Optional task' : 'Open task';
    const cited = this.spec
      .links(item.document, item.tag, 'cites')
      .flatMap(({ target }) => target ?? []);
    return {
      ref: item.ref,
      kind: 'task',
      reason: `${label}: ${quoteText(item)}`,
      rank: status === 'started' ? -1 : getStatusRank(item) + (optional ? 10 : 0),
      blockers: cited.flatMap((each) => this.findBlockers(this.findRequirement(each))),
    };
  }

  /** Returns the requirement that a target tests, or else the target. */
  private findRequirement(target: Target): Target {
    const { document, tag } = this.spec.find(target.ref) ?? {};
    const tested =
      document &&
      isTag(tag, 'criterion') &&
      this.spec.links(document, tag, 'requirement')[0]?.target;
    return tested || target;
  }

  /** A dependency blocks while it fails or has not been started. A feature blocks by its musts. */
  private findBlockers({ document, tag }: Target): string[] {
    const links =
      document && tag?.attributes['depends-on'] ? this.spec.links(document, tag, 'depends-on') : [];
    return links.flatMap(({ target }) => {
      const unbuilt = this.unbuiltByDocument.get(target?.document?.ref ?? '') ?? [];
      const isBlocking = unbuilt.some(({ ref, priority }) =>
        target?.anchor ? ref === target.ref : priority === 'must',
      );
      return target && isBlocking ? target.ref : [];
    });
  }
}

/** A question in a requirement does not list the requirement itself. */
export function collectListedRefs(work: readonly OpenWork[]): Set<string> {
  const own = work.filter(({ kind }) => kind !== 'question' && kind !== 'note');
  return new Set(own.map(({ ref }) => ref));
}

/** Lists the open work, the most urgent first and what is blocked last. */
export function listOpenWork(spec: Spec): OpenWork[] {
  const lister = new WorkLister(spec);
  const work = [...lister.listRequirements(), ...lister.listTasks(), ...lister.listMarkers()];
  const listed = collectListedRefs(work);
  // A should or a could is no work of its own, until something waits for it.
  for (const { ref: waiting, blockers } of work) {
    for (const ref of blockers.filter((each) => each.includes('#') && !listed.has(each))) {
      listed.add(ref);
      work.push(lister.describeBlocker(ref, waiting));
    }
  }
  const isBlocked = ({ blockers }: RankedWork): number => Number(blockers.length > 0);
  return work
    .sort(
      (a, b) =>
        isBlocked(a) - isBlocked(b) ||
        WORK_KINDS.indexOf(a.kind) - WORK_KINDS.indexOf(b.kind) ||
        a.rank - b.rank,
    )
    .map(({ ref, kind, reason, blockers }) => {
      if (blockers.length === 0) return { ref, kind, reason };
      const causes = formatFirstFew([...new Set(blockers)], 'and');
      return { ref, kind: 'blocked', reason: `It is blocked by ${causes}. ${reason}` };
    });
}
