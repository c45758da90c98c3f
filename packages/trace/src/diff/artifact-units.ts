import { type Document } from '@starspec/compiler/core/document.js';
import { factsOf, type Unit } from './unit.js';

/** Adds an artifact's structured content to the units of its document. */
export function withArtifactUnits(document: Document, units: Unit[]): Unit[] {
  const [self] = units;
  if (self && document.data !== undefined) factsOf(document.data, '', self.facts);
  return units;
}
