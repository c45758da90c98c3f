import { posix } from 'node:path';
import { toKebabCase, uniqueBy, UsageError } from '@starspec/compiler/base';
import {
  CONVENTIONS,
  getOutline,
  splitRef,
  type Document,
  type Edge,
  type Spec,
  type Target,
} from '@starspec/compiler/core';
import {
  findDeclarationSpans,
  findEquivalentTargets,
  findIncomingEdges,
  findMentionSpan,
  findValueSpan,
  getDeclaredId,
} from './names.js';
import type { Snapshot, TextSpan } from './snapshot.js';
import type { Replacement } from './workspace-edit.js';

/** A reference outside the spec, such as a marker in code. Its text is its target's ref. */
export type RenameMention = TextSpan & { to: Target };

export interface RenameOptions {
  /** Whether the editor can rename files. */
  movesFiles: boolean;
  mentions: readonly RenameMention[];
}

interface RenameEdits {
  spots: TextSpan[];
  moves: [from: string, to: string][];
}

/** A marker in code takes a final dot or hyphen for punctuation, so an id cannot end with one. */
const ID = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*(?<![.-])$/u;

function refuse(message: string, hint: string): never {
  throw new UsageError(message, hint);
}

function refuseTarget({ ref, document }: Target): never {
  const hint = document?.convention
    ? `Its name belongs to ${CONVENTIONS[document.convention.name].label}, so change it with that tool or by hand.`
    : 'Edit the text that its name comes from. Only an id that is written in the project can be renamed.';
  refuse(`${ref} has no id to rename.`, hint);
}

function refuseName(name: string): never {
  const suggestion = toKebabCase(name.replace(/^.*[/#]/, ''));
  const example = ID.test(suggestion) ? `, as in "${suggestion}"` : '';
  refuse(
    `"${name}" is not an id.`,
    `Give the new id alone, in letters, digits and hyphens${example}.`,
  );
}

/**
 * Returns the name that a rename would change, or undefined if the target has no name of its own.
 */
export function getRenamableName(target: Target, snapshot: Snapshot): string | undefined {
  const { document, anchor } = target;
  // A convention's names belong to its own tool, which keeps writing those files.
  if (!document || document.convention || !snapshot.spec.documents.includes(document))
    return undefined;
  return anchor ? findDeclarationSpans(target, snapshot)[0]?.text : getDeclaredId(document);
}

function sliceSpan(span: TextSpan, index: number, text: string): TextSpan {
  return { path: span.path, at: { line: span.at.line, column: span.at.column + index }, text };
}

function findMentions(edges: readonly Edge[], snapshot: Snapshot): RenameMention[] {
  return edges.flatMap((edge) => {
    const span = findMentionSpan(edge, snapshot);
    return span ? { ...span, to: edge.to } : [];
  });
}

function renameDocument(
  document: Document,
  name: string,
  options: RenameOptions,
  snapshot: Snapshot,
): RenameEdits {
  const old = getDeclaredId(document);
  const file = posix.basename(document.path);
  const spots = findDeclarationSpans(getOutline(document).self, snapshot);
  const moved = options.movesFiles && file.startsWith(`${old}.`);
  if (!moved && spots.length === 0)
    refuse(
      `The id is the name of ${document.path}, and ${options.movesFiles ? 'is spelt differently there' : 'this editor cannot rename files'}.`,
      options.movesFiles
        ? `Start the file's name with "${old}." first.`
        : `Run "starspec rename ${document.ref} ${name}".`,
    );
  const outside = options.mentions.filter(({ to }) => to.document === document);
  for (const mention of [...findMentions(snapshot.spec.edgesTo(document), snapshot), ...outside]) {
    const [written] = splitRef(mention.text);
    const start = written.search(/[^/\\]*$/);
    const last = written.slice(start);
    // A bare name that resolves to an item in the document names that item, so renaming the
    // document leaves it alone.
    const isBareItem = mention.to.anchor !== undefined && !mention.text.includes('#');
    if (!isBareItem && (last === file ? moved : last === old))
      spots.push(sliceSpan(mention, start, old));
  }
  const to = posix.join(posix.dirname(document.path), name + file.slice(old.length));
  if (moved && snapshot.spec.source.kind(to))
    refuse(`${to} exists already.`, 'Choose another id, or move that file.');
  return { spots, moves: moved ? [[document.path, to]] : [] };
}

/** A feature and its Gherkin file are paired by their id, so they are renamed together. */
function includeCounterparts(document: Document, spec: Spec): Document[] {
  const edges = [...spec.edgesFrom(document), ...spec.edgesTo(document)];
  const pairs = edges.filter(({ kind }) => kind === 'counterpart');
  return [
    ...new Set([
      document,
      ...pairs.flatMap(({ from, to }) => [from.document, to.document ?? document]),
    ]),
  ];
}

function findItemSpans(item: Target, old: string, mentions: readonly RenameMention[]): TextSpan[] {
  return mentions.flatMap((mention) => {
    const { to, text } = mention;
    const isChild = to.ref.startsWith(`${item.ref}/`);
    if (to.ref !== item.ref && !isChild) return [];
    const start = text.indexOf('#') + 1;
    const last = start + text.slice(start).search(/[^/]*$/);
    const isAtStart = text.startsWith(`${old}${isChild ? '/' : '.'}`, start);
    // A criterion without an id of its own uses its requirement's id.
    const isAtEnd = text.slice(last) === old && (!isChild || !to.tag?.attributeAt.id);
    return [...(isAtStart ? [start] : []), ...(isAtEnd ? [last] : [])].map((index) =>
      sliceSpan(mention, index, old),
    );
  });
}

/** Finds the documents that name an error, or an operation that throws it. */
function findErrorUsers(error: Target, spec: Spec): Set<Document> {
  const direct = findIncomingEdges(error, spec).map(({ from }) => from);
  const indirect = direct.flatMap(({ ref }) => {
    const operation = spec.find(ref);
    return operation?.tag?.name === 'operation' ? findIncomingEdges(operation, spec) : [];
  });
  return new Set([...direct, ...indirect.map(({ from }) => from)].map(({ document }) => document));
}

/**
 * An `outcome` attribute names an error but is not a reference, so it has no edge and must be found
 * by its text.
 */
function findOutcomeSpans(error: Target, old: string, snapshot: Snapshot): TextSpan[] {
  const { spec } = snapshot;
  if (error.tag?.name !== 'error') return [];
  const hasNamesake = spec.named('error', old).length > findEquivalentTargets(error, spec).length;
  const users = hasNamesake ? findErrorUsers(error, spec) : undefined;
  return ['path', 'postcondition', 'policy']
    .flatMap((name) => spec.items(name))
    .filter(({ tag, document }) => tag.attributes.outcome === old && users?.has(document) !== false)
    .flatMap(({ tag, path }) => findValueSpan(old, path, tag.attributeAt.outcome, snapshot) ?? []);
}

function renameItem(
  item: Target,
  old: string,
  name: string,
  options: RenameOptions,
  snapshot: Snapshot,
): RenameEdits {
  const { spec } = snapshot;
  if (spec.find(item.ref.replace(/[^#/]*$/, () => name)))
    refuse(`"${name}" is taken in ${splitRef(item.ref)[0]}.`, 'Choose another id.');
  const edges = item.document ? spec.edgesTo(item.document) : [];
  const mentions = [
    ...findMentions(
      edges.filter(({ to }) => to.ref.startsWith(item.ref)),
      snapshot,
    ),
    ...options.mentions,
  ];
  const spots = [
    findDeclarationSpans(item, snapshot),
    findItemSpans(item, old, mentions),
    findOutcomeSpans(item, old, snapshot),
  ];
  return { spots: spots.flat(), moves: [] };
}

/**
 * Finds the edits that give a document or item another id, wherever it is written. If any place
 * does not hold the old id, the whole rename is refused, because the edit would damage other text.
 */
export function findRenameEdits(
  target: Target,
  name: string,
  options: RenameOptions,
  snapshot: Snapshot,
): Replacement {
  const { spec } = snapshot;
  const { document, anchor } = target;
  const old = getRenamableName(target, snapshot);
  if (!document || old === undefined) refuseTarget(target);
  if (!ID.test(name)) refuseName(name);
  if (name === old) return { spots: [], newText: name };
  if (!anchor && spec.document(`${document.type}/${name}`))
    refuse(`${document.type}/${name} exists already.`, 'Choose another id.');
  const plans = anchor
    ? findEquivalentTargets(target, spec).map((equivalent) =>
        renameItem(equivalent, old, name, options, snapshot),
      )
    : includeCounterparts(document, spec).map((each) =>
        renameDocument(each, name, options, snapshot),
      );

  const spots = uniqueBy(
    plans.flatMap((each) => each.spots),
    ({ path, at }) => `${path}:${at.line}:${at.column}`,
  );
  const outdated = spots.find(({ path, at, text }) => !snapshot.text(path).holds(text, at));
  if (outdated) {
    const place = `${outdated.path}:${outdated.at.line}`;
    refuse(
      `"${old}" is not where it was read in ${place}.`,
      'Save that file as UTF-8, and rename again.',
    );
  }
  return { spots, newText: name, moves: plans.flatMap((each) => each.moves) };
}
