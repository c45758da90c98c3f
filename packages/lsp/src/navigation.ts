import type { Location } from 'vscode-languageserver';
import type { Position } from '@starspec/compiler/core';
import {
  findDeclarationSpans,
  findDefinitionSpan,
  findEquivalentTargets,
  findIncomingEdges,
  findMentionSpan,
  findNameAt,
} from './names.js';
import type { Snapshot } from './snapshot.js';

export function findDefinitionLocations(
  path: string,
  at: Position,
  snapshot: Snapshot,
): Location[] {
  const occurrence = findNameAt(path, at, snapshot);
  const targets = occurrence ? findEquivalentTargets(occurrence.target, snapshot.spec) : [];
  return targets.map((target) => snapshot.toLocation(findDefinitionSpan(target, snapshot)));
}

export function findReferenceLocations(
  path: string,
  at: Position,
  includeDeclarations: boolean,
  snapshot: Snapshot,
): Location[] {
  const target = findNameAt(path, at, snapshot)?.target;
  if (!target) return [];
  const { spec } = snapshot;
  const declarations = includeDeclarations
    ? findEquivalentTargets(target, spec).flatMap((equivalent) =>
        findDeclarationSpans(equivalent, snapshot),
      )
    : [];
  const mentions = findIncomingEdges(target, spec).map(
    (edge) =>
      findMentionSpan(edge, snapshot) ?? { path: edge.from.path, at: edge.reference.at, text: '' },
  );
  return [...declarations, ...mentions].map((span) => snapshot.toLocation(span));
}
