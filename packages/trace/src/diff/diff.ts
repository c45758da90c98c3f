import { isInside, uniqueBy } from '@starspec/compiler/base';
import type { Spec } from '@starspec/compiler/core';
import { findDependents, withoutInternalText } from '@starspec/compiler/graph';
import { findAffectedPlaces, listPlainEdges, type Impact } from '../impact/impact.js';
import { linkMarkers } from '../scan/marker-links.js';
import type { Marker } from '../scan/scan.js';
import { collectDiffUnits } from './document-units.js';
import { findUnitChanges, type Change } from './changes.js';
import type { DiffUnit } from './unit.js';

export interface Diff {
  changes: Change[];
  affected: Impact;
  /**
   * The files that do not parse in one or both revisions, and the submodules that may have changed
   * but cannot be read. They are not compared.
   */
  unreadable: string[];
}

const METADATA_FIELDS = new Set([
  'title',
  'status',
  'tags',
  'date',
  'author',
  'category',
  'label',
  'owner',
]);

/** A change to metadata alone is no reason to review the dependents. */
function affectsDependents({ fields }: Change): boolean {
  return !fields?.every(({ name }) => METADATA_FIELDS.has(name));
}

function collectSpecUnits(spec: Spec, isSkipped: (path: string) => boolean): DiffUnit[] {
  const units = spec.documents
    .filter(({ path }) => !isSkipped(path))
    .flatMap((document) => collectDiffUnits(document, spec));
  return uniqueBy(units, ({ ref }) => ref);
}

/** A change to a document's own prose is no reason to review the code of every requirement in it. */
export function listChangedItems(changes: readonly Change[]): string[] {
  return changes
    .filter(affectsDependents)
    .flatMap(({ ref, from }) => (from ? [ref, from] : ref.includes('#') ? ref : []));
}

export interface DiffOptions {
  /** How many references away to look for what the changes affect. */
  depth?: number | undefined;
  /** Compares only what is not `internal`. */
  hideInternal?: boolean | undefined;
  /** Folders that only one side may have, whose documents would look added or removed. */
  skippedFolders?: readonly string[] | undefined;
}

/** Compares the meaning of two revisions. `markers` are those of the working tree. */
export function diffSpecs(
  wholeBefore: Spec,
  wholeAfter: Spec,
  markers: readonly Marker[],
  { depth, hideInternal, skippedFolders = [] }: DiffOptions = {},
): Diff {
  const before = hideInternal ? withoutInternalText(wholeBefore) : wholeBefore;
  const after = hideInternal ? withoutInternalText(wholeAfter) : wholeAfter;
  const broken = [...wholeBefore.documents, ...wholeAfter.documents].filter(
    (document) => document.broken,
  );
  const unreadable = new Set(broken.map(({ path }) => path));
  const isSkipped = (path: string): boolean =>
    unreadable.has(path) || skippedFolders.some((folder) => isInside(path, folder));
  const units = collectSpecUnits(after, isSkipped);
  // What has just become internal would otherwise be quoted in full, as a removal.
  const isNowHidden = (ref: string): boolean => !after.find(ref) && !!wholeAfter.find(ref);
  const older = collectSpecUnits(before, isSkipped).filter(({ ref }) => !isNowHidden(ref));
  const changes = findUnitChanges(older, units);

  // A removed or renamed item is still referred to by its old name, so both graphs are walked.
  const edges = [
    ...listPlainEdges(after),
    ...listPlainEdges(before).filter(({ from }) => after.find(from)),
    ...units.flatMap(({ ref, uses = [] }) => uses.map((to) => ({ from: ref, to, kind: 'type' }))),
  ];
  const refs = changes
    .filter(affectsDependents)
    .flatMap(({ ref, from }) => (from ? [ref, from] : ref));
  const dependents = findDependents(refs, edges, depth);
  const links = [after, before].flatMap((spec) => linkMarkers(markers, spec).links);
  const subjects = listChangedItems(changes);
  const affected = { dependents, ...findAffectedPlaces(subjects, dependents, links) };
  // The name of a file can say as much as its text.
  const isInternal = (path: string): boolean =>
    (!!wholeBefore.documentAt(path) && !before.documentAt(path)) ||
    (!!wholeAfter.documentAt(path) && !after.documentAt(path));
  const shown = [...unreadable].filter((path) => !isInternal(path));
  return { changes, affected, unreadable: shown.sort() };
}
