// Finds the requirements behind an item that is no requirement: a task, a rule, an API item or a
// component.
import { uniqueBy } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import { listWithAncestors, listWithDescendants, type BundleEntry } from '../library/items.js';
import type { Library } from '../library/library.js';
import { collectRowMentions } from './mentions.js';
import { Selection, type Located } from './selection.js';
import { hasTrigger, isInGroup, sortRequirements } from './triggers.js';
import { findMentionedItems, isError } from './mentioned-items.js';

function isRequirementOrCriterion(entry: BundleEntry): boolean {
  return listWithAncestors(entry).some((each) => isInGroup(each, 'requirements'));
}

/** Finds the requirements in the domain of an API item or a setting that mention it. */
function findMentioningItems(selection: Selection, item: Located): Located[] {
  const { library } = selection;
  const refs = [item.ref, item.entry.main];
  const isMentioning = (each: Located): boolean =>
    hasTrigger(item.entry, 'described')
      ? collectRowMentions(listWithDescendants(each.entry).map(({ row }) => row)).includesMostWords(
          item.entry.anchor ?? '',
        )
      : findMentionedItems(selection, each).some((ref) => refs.includes(ref));
  return [...library.documents.keys()]
    .filter((ref) => ref === item.document || library.getDomains(ref).includes(item.document))
    .flatMap((document) =>
      sortRequirements(selection.getItems(document)?.entries ?? []).flatMap(({ anchor }) =>
        selection.locate(joinRef(document, anchor)),
      ),
    )
    .filter(isMentioning);
}

/** Lists the requirements and criteria that an item points at, and those that point at it. */
export function findGoverningItems(selection: Selection, subject: Located): Located[] {
  const { links } = selection.library;
  const { document, entry } = subject;
  if (isRequirementOrCriterion(entry)) return [];
  const targets = listWithDescendants(entry)
    .flatMap(({ anchor }) => (anchor ? links.fromExactly(joinRef(document, anchor)) : []))
    .flatMap(({ to }) => selection.locate(to));
  // A component carries out the actions and operations that it names, and a rule binds them.
  const carriedOut =
    isInGroup(entry, 'design') || isInGroup(entry, 'constraints')
      ? targets.filter(
          (each) => hasTrigger(each.entry, 'mentioned') && !isError(selection, each.ref),
        )
      : [];
  const own = [subject, ...selection.locate(entry.main ?? ''), ...carriedOut];
  const sources = own
    .flatMap(({ ref }) => links.toExactly(ref))
    .flatMap(({ from }) => selection.locate(from));
  const mentioning = own
    .filter((each) => hasTrigger(each.entry, 'mentioned') || hasTrigger(each.entry, 'described'))
    .flatMap((each) => findMentioningItems(selection, each));
  return uniqueBy(
    [...targets, ...sources, ...mentioning].filter((each) => isRequirementOrCriterion(each.entry)),
    ({ ref }) => ref,
  );
}

/** Lists the refs of the requirements behind an item, also where they only mention it. */
export function listGoverningRequirements(ref: string, library: Library): string[] {
  const selection = new Selection(library);
  const governing = selection.locate(ref).flatMap((item) => findGoverningItems(selection, item));
  const refs = governing.flatMap(({ document, entry }) =>
    sortRequirements(listWithAncestors(entry)).map(({ anchor }) => joinRef(document, anchor)),
  );
  return [...new Set(refs)];
}
