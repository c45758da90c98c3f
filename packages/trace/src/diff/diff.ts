import { uniqueBy } from '@starspec/compiler/core/order.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { impactOf } from '@starspec/compiler/graph/impact.js';
import { withoutInternalText } from '@starspec/compiler/graph/view.js';
import { placesOf, plainEdges, type Impact } from '../impact.js';
import { linkMarkers } from '../links.js';
import type { Marker } from '../scan/scan.js';
import { unitsOf } from './artifact-units.js';
import { changesBetween, type Change } from './changes.js';
import type { Unit } from './unit.js';

export interface Diff {
  changes: Change[];
  affected: Impact;
  /** The files that do not parse on one side or both. They are not compared. */
  unreadable: string[];
}

const BOOKKEEPING = new Set(['title', 'status', 'tags', 'date', 'author', 'category', 'label']);

/** Whether whatever depends on the changed thing needs a look. */
function matters({ fields }: Change): boolean {
  return !fields?.every(({ name }) => BOOKKEEPING.has(name));
}

function allUnits(spec: Spec, except: ReadonlySet<string>): Unit[] {
  const units = spec.documents
    .filter(({ path }) => !except.has(path))
    .flatMap((document) => unitsOf(document, spec));
  return uniqueBy(units, ({ ref }) => ref);
}

export interface DiffOptions {
  /** How many references away to look for what the changes affect. */
  depth?: number | undefined;
  /** Compares only what is not `internal`. */
  hideInternal?: boolean | undefined;
}

/** Compares the meaning of two revisions. `markers` are those of the working tree. */
export function diffSpecs(
  wholeBefore: Spec,
  wholeAfter: Spec,
  markers: readonly Marker[],
  { depth, hideInternal }: DiffOptions = {},
): Diff {
  const before = hideInternal ? withoutInternalText(wholeBefore) : wholeBefore;
  const after = hideInternal ? withoutInternalText(wholeAfter) : wholeAfter;
  const broken = [...wholeBefore.documents, ...wholeAfter.documents].filter(
    (document) => document.broken,
  );
  const unreadable = new Set(broken.map(({ path }) => path));
  const units = allUnits(after, unreadable);
  // What has just become internal would otherwise be quoted in full, as a removal.
  const isNowHidden = (ref: string): boolean => !after.find(ref) && !!wholeAfter.find(ref);
  const older = allUnits(before, unreadable).filter(({ ref }) => !isNowHidden(ref));
  const changes = changesBetween(older, units);

  // What was removed or renamed is still referred to by its old name, so both graphs are walked.
  const edges = [
    ...plainEdges(after),
    ...plainEdges(before).filter(({ from }) => after.find(from)),
    ...units.flatMap(({ ref, uses = [] }) => uses.map((to) => ({ from: ref, to, kind: 'type' }))),
  ];
  const refs = changes.filter(matters).flatMap(({ ref, from }) => (from ? [ref, from] : ref));
  const dependents = impactOf(refs, edges, depth);
  const links = [after, before].flatMap((spec) => linkMarkers(markers, spec).links);
  // A document's own prose is no reason to review the code of each requirement in it.
  const subjects = changes
    .filter(matters)
    .flatMap(({ ref, from }) => (from ? [ref, from] : ref.includes('#') ? ref : []));
  const affected = { dependents, ...placesOf(subjects, dependents, links) };
  return { changes, affected, unreadable: [...unreadable].sort() };
}
