import type { Document } from '../../core/document.js';
import type { Item } from '../../core/edge.js';
import { block } from '../../core/elements.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import type { RequirementTrace } from '../../core/trace-state.js';
import { criteriaOf, requirement } from '../requirement.js';
import { meter } from './layout.js';

export type Gap = 'no-criteria' | 'no-code' | 'no-test' | 'not-passing' | 'stale';

/** A requirement, and what stands behind it. */
export interface Coverage {
  document: Document;
  item: Item;
  priority: string;
  criteria: Item[];
  trace: RequirementTrace | undefined;
  gaps: Gap[];
}

function gapsOf(criteria: readonly Item[], trace: RequirementTrace | undefined): Gap[] {
  const gaps: (Gap | false | undefined)[] = [
    criteria.length === 0 && 'no-criteria',
    trace?.code.length === 0 && 'no-code',
    trace?.tests.length === 0 && 'no-test',
    trace && trace.state !== 'passing' && 'not-passing',
    trace?.stale && 'stale',
  ];
  return gaps.filter((gap) => typeof gap === 'string');
}

export function coverageOf(spec: Spec): Coverage[] {
  return spec.items(requirement).map((item) => {
    const { priority } = item.tag.attributes;
    const criteria = criteriaOf(item, spec);
    const trace = spec.traces?.get(item.ref);
    const gaps = priority === 'wont' ? [] : gapsOf(criteria, trace);
    return { document: item.document, item, priority, criteria, trace, gaps };
  });
}

/** One bar for each kind of gap. `filter` is the URL of the page that can show only that gap. */
export function coverageMeters(entries: readonly Coverage[], filter?: string): Content[] {
  const wanted = entries.filter(({ priority }) => priority !== 'wont');
  if (wanted.length === 0) return [];
  const bar = (text: string, gap: Gap): Content => {
    const met = wanted.filter(({ gaps }) => !gaps.includes(gap)).length;
    const href = met < wanted.length && filter !== undefined ? `${filter}?gap=${gap}` : undefined;
    return meter(text, met, wanted.length, href);
  };
  const traced = wanted.some(({ trace }) => trace);
  return [
    block(
      'div',
      'ss-meters',
      bar('Have criteria', 'no-criteria'),
      traced && [bar('Have code', 'no-code'), bar('Have tests', 'no-test')],
      traced && bar('Pass their tests', 'not-passing'),
    ),
  ];
}
