import type { Document } from '../../core/document.js';
import type { Item } from '../../core/edge.js';
import { markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import type { RequirementTrace } from '../../core/trace-state.js';
import { block } from '../../render/elements.js';
import { meter } from '../../render/layout.js';
import { findCriteria, requirement } from './requirement.js';

export type CoverageGap = 'no-criteria' | 'no-code' | 'no-test' | 'not-passing' | 'stale';

/** A requirement with its criteria, its trace to code and tests, and the gaps in those. */
export interface Coverage {
  document: Document;
  item: Item;
  priority: string;
  criteria: Item[];
  trace: RequirementTrace | undefined;
  gaps: CoverageGap[];
}

function findCoverageGaps(
  criteria: readonly Item[],
  trace: RequirementTrace | undefined,
): CoverageGap[] {
  const gaps: (CoverageGap | false | undefined)[] = [
    criteria.length === 0 && 'no-criteria',
    trace?.code.length === 0 && 'no-code',
    trace?.tests.length === 0 && 'no-test',
    trace && trace.state !== 'passing' && 'not-passing',
    trace?.stale && 'stale',
  ];
  return gaps.filter((gap) => typeof gap === 'string');
}

const computeDocumentCoverage = markPure((spec: Spec, document: Document): Coverage[] =>
  spec.items(requirement, document).map((item) => {
    const { priority } = item.tag.attributes;
    const criteria = findCriteria(item, spec);
    const trace = spec.traces?.get(item.ref);
    const gaps = priority === 'wont' ? [] : findCoverageGaps(criteria, trace);
    return { document, item, priority, criteria, trace, gaps };
  }),
);

export function computeCoverage(spec: Spec): Coverage[] {
  const documents = new Set(spec.items(requirement).map(({ document }) => document));
  return [...documents].flatMap((document) => spec.memo(computeDocumentCoverage, document));
}

/**
 * Renders one bar for each kind of gap. `filter` is the URL of the page that can filter
 * requirements by gap.
 */
export function renderCoverageMeters(entries: readonly Coverage[], filter?: string): Content[] {
  const planned = entries.filter(({ priority }) => priority !== 'wont');
  if (planned.length === 0) return [];
  const renderMeter = (text: string, gap: CoverageGap): Content => {
    const met = planned.filter(({ gaps }) => !gaps.includes(gap)).length;
    const href = met < planned.length && filter !== undefined ? `${filter}?gap=${gap}` : undefined;
    return meter(text, met, planned.length, href);
  };
  const traced = planned.some(({ trace }) => trace);
  return [
    block(
      'div',
      'ss-meters',
      renderMeter('Have criteria', 'no-criteria'),
      traced && [renderMeter('Have code', 'no-code'), renderMeter('Have tests', 'no-test')],
      traced && renderMeter('Pass their tests', 'not-passing'),
    ),
  ];
}
