import { compareCodes, uniqueBy } from '@starspec/compiler/core/order.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { CodeLocation } from '@starspec/compiler/core/trace-state.js';
import { declarationEdges } from '@starspec/compiler/graph/declarations.js';
import {
  affectedRequirements,
  impactOf,
  type Dependent,
  type PlainEdge,
} from '@starspec/compiler/graph/impact.js';
import type { Link } from './links.js';

/** A marker that a change reaches. */
export interface AffectedPlace extends CodeLocation {
  /** What the marker names. */
  ref: string;
  /** 0 when that is the changed thing itself, else the depth of the dependent that holds it. */
  depth: number;
}

export interface Impact {
  dependents: Dependent[];
  code: AffectedPlace[];
  tests: AffectedPlace[];
}

export function plainEdges(spec: Spec): PlainEdge[] {
  const written = spec.edges.map(({ from, to, kind }) => ({ from: from.ref, to: to.ref, kind }));
  return [...written, ...declarationEdges(spec)];
}

/** The code and tests behind `refs` and behind what depends on them. */
export function placesOf(
  refs: readonly string[],
  dependents: readonly Dependent[],
  links: readonly Link[],
): Pick<Impact, 'code' | 'tests'> {
  const subjectOf = (link: Link): string => link.requirement ?? link.ref;
  const reached = affectedRequirements(refs, dependents, new Set(links.map(subjectOf)));
  const depths = new Map(reached.map(({ ref, depth }) => [ref, depth]));
  const placesIn = (tests: boolean): AffectedPlace[] => {
    const places = links.flatMap((link) => {
      const { file, at, test } = link.marker;
      const depth = depths.get(subjectOf(link));
      if (depth === undefined || Boolean(test) !== tests) return [];
      return { file, line: at.line, ref: link.ref, depth };
    });
    places.sort((a, b) => a.depth - b.depth || compareCodes(a.file, b.file) || a.line - b.line);
    return uniqueBy(places, ({ file, line, ref }) => `${ref} ${line} ${file}`);
  };
  return { code: placesIn(false), tests: placesIn(true) };
}

export function impactOn(ref: string, spec: Spec, links: readonly Link[], depth?: number): Impact {
  const dependents = impactOf([ref], plainEdges(spec), depth);
  return { dependents, ...placesOf([ref], dependents, links) };
}
