import type { Position } from '@starspec/compiler/core/position.js';
import type { Location } from 'vscode-languageserver';
import { declarationSpots, definitionOf, edgesTo, mentionSpot, namedAt, twinsOf } from './names.js';
import type { Snapshot } from './snapshot.js';

export function definitions(path: string, at: Position, snapshot: Snapshot): Location[] {
  const named = namedAt(path, at, snapshot);
  const targets = named ? twinsOf(named.target, snapshot.spec) : [];
  return targets.map((target) => snapshot.location(definitionOf(target, snapshot)));
}

export function references(
  path: string,
  at: Position,
  declared: boolean,
  snapshot: Snapshot,
): Location[] {
  const target = namedAt(path, at, snapshot)?.target;
  if (!target) return [];
  const { spec } = snapshot;
  const declarations = declared
    ? twinsOf(target, spec).flatMap((twin) => declarationSpots(twin, snapshot))
    : [];
  const mentions = edgesTo(target, spec).map(
    (edge) =>
      mentionSpot(edge, snapshot) ?? { path: edge.from.path, at: edge.reference.at, text: '' },
  );
  return [...declarations, ...mentions].map((spot) => snapshot.location(spot));
}
