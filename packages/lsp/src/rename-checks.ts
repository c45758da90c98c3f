// Compares the spec before and after a rename, and refuses one that would change more than a name.
import { groupBy, UsageError } from '@starspec/compiler/base';
import type { Edge, Finding, Target } from '@starspec/compiler/core';
import { FileText } from './file-text.js';
import { findEquivalentTargets, getDeclaredId } from './names.js';
import type { RenamePreview } from './rename-preview.js';
import type { RenameMention } from './rename-edits.js';
import { spanContains } from './snapshot.js';
import type { Replacement } from './workspace-edit.js';

function refuseLostReference(text: string, place: string, ref: string): never {
  throw new UsageError(
    `"${text}" in ${place} would no longer lead to ${ref}.`,
    `Choose another id, or write that reference in full, as "${ref}".`,
  );
}

/** A reader may make an id from a file's name, and so change the one that was asked for. */
export function assertIdIsKept(
  { document, anchor }: Target,
  name: string,
  { after, moves }: RenamePreview,
): void {
  if (!document || anchor) return;
  const renamed = after.documentAt(moves.get(document.path) ?? document.path);
  if (renamed?.type === document.type && getDeclaredId(renamed) === name) return;
  throw new UsageError(
    `With the id "${name}", ${document.path} would be read as ${renamed?.ref ?? 'no document'}.`,
    'Choose another id, in lower-case words joined by hyphens.',
  );
}

/** A feature and its domain that declare the same API name declare one item. */
export function assertIdIsNotShared(
  target: Target,
  name: string,
  { before, after, refs }: RenamePreview,
): void {
  const own = findEquivalentTargets(target, before).map(({ ref }) => refs.get(ref) ?? ref);
  const other = own
    .flatMap((ref) => after.find(ref) ?? [])
    .flatMap((renamed) => findEquivalentTargets(renamed, after))
    .find(({ ref }) => !own.includes(ref));
  if (other) throw new UsageError(`"${name}" is taken by ${other.ref}.`, 'Choose another id.');
}

/** Messages and columns hold the id, so findings are told apart by their line and code alone. */
export function findNewFindings({ before, after, moves }: RenamePreview): Finding[] {
  const getKey = (file: string, { line, code }: Finding): string => `${file}:${line}:${code}`;
  const known = groupBy(before.findings, (each) => getKey(moves.get(each.file) ?? each.file, each));
  return after.findings.filter((each) => !known.get(getKey(each.file, each))?.pop());
}

export function assertNoErrors(findings: readonly Finding[]): void {
  const error = findings.find(({ severity }) => severity === 'error');
  if (!error) return;
  throw new UsageError(
    `The rename would cause an error in ${error.file}:${error.line}. ${error.message}`,
    'Choose another id, or correct that place first.',
  );
}

/** The new id may be a name that another item has, which a bare reference would then find first. */
export function assertReferencesAreKept({ before, after, refs, moves }: RenamePreview): void {
  const getKey = ({ kind, reference }: Edge, path: string, ref: string): string =>
    JSON.stringify([path, reference.at.line, kind, ref]);
  const kept = new Set(after.edges.map((edge) => getKey(edge, edge.from.path, edge.to.ref)));
  for (const edge of before.edges) {
    const { from, to, reference } = edge;
    if (kept.has(getKey(edge, moves.get(from.path) ?? from.path, refs.get(to.ref) ?? to.ref)))
      continue;
    const place = `${reference.at.file ?? from.path}:${reference.at.line}`;
    refuseLostReference(reference.text, place, to.ref);
  }
}

export function assertMentionsAreKept(
  mentions: readonly RenameMention[],
  { spots, newText }: Replacement,
  { after, refs }: RenamePreview,
): void {
  const spotsByPath = groupBy(spots, ({ path }) => path);
  for (const mention of mentions) {
    const { path, at, text, to } = mention;
    const own = (spotsByPath.get(path) ?? [])
      .filter((spot) => spanContains(mention, spot.at))
      .map((spot) => ({ ...spot, at: { line: 1, column: spot.at.column - at.column + 1 } }));
    const renamed = new FileText(text).replace(own, newText);
    if (after.find(renamed)?.ref !== (refs.get(to.ref) ?? to.ref))
      refuseLostReference(text, `${path}:${at.line}`, to.ref);
  }
}
