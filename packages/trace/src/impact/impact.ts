import { compareCodes, uniqueBy } from '@starspec/compiler/base';
import type { CodeLocation, Spec } from '@starspec/compiler/core';
import {
  findAffectedRequirements,
  findDependents,
  type Dependent,
  type PlainEdge,
} from '@starspec/compiler/graph';
import { getDeclarationEdges } from '@starspec/compiler/processors';
import type { MarkerLink } from '../scan/marker-links.js';

/** The location of a marker that a change affects. */
export interface AffectedPlace extends CodeLocation {
  /** The ref that the marker names. */
  ref: string;
  /** Set when the code cites it in a convention's own way, and not with `@spec`. */
  cited?: true;
  /**
   * 0 if the marker names the changed item itself. Otherwise, the depth of the dependent that
   * contains it.
   */
  depth: number;
}

export interface Impact {
  dependents: Dependent[];
  code: AffectedPlace[];
  tests: AffectedPlace[];
}

export function listPlainEdges(spec: Spec): PlainEdge[] {
  const written = spec.edges.map(({ from, to, kind }) => ({ from: from.ref, to: to.ref, kind }));
  return [...written, ...getDeclarationEdges(spec)];
}

/** Finds the code and tests that are marked with `refs` or with their dependents. */
export function findAffectedPlaces(
  refs: readonly string[],
  dependents: readonly Dependent[],
  links: readonly MarkerLink[],
): Pick<Impact, 'code' | 'tests'> {
  const getSubject = (link: MarkerLink): string => link.requirement ?? link.ref;
  const reached = findAffectedRequirements(refs, dependents, new Set(links.map(getSubject)));
  const depths = new Map(reached.map(({ ref, depth }) => [ref, depth]));
  const listPlaces = (tests: boolean): AffectedPlace[] => {
    const places = links.flatMap((link) => {
      const { file, at, test, cited } = link.marker;
      const depth = depths.get(getSubject(link));
      if (depth === undefined || Boolean(test) !== tests) return [];
      return { file, line: at.line, ref: link.ref, ...(cited && { cited: true as const }), depth };
    });
    places.sort((a, b) => a.depth - b.depth || compareCodes(a.file, b.file) || a.line - b.line);
    return uniqueBy(places, ({ file, line, ref }) => `${ref} ${line} ${file}`);
  };
  return { code: listPlaces(false), tests: listPlaces(true) };
}

export function analyseImpact(
  refs: readonly string[],
  spec: Spec,
  links: readonly MarkerLink[],
  depth?: number,
): Impact {
  const dependents = findDependents(refs, listPlainEdges(spec), depth);
  return { dependents, ...findAffectedPlaces(refs, dependents, links) };
}
