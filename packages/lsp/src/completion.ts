import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver';
import { isObject, uniqueBy } from '@starspec/compiler/base';
import {
  SCOPE_WORDS,
  STATUSES,
  type Document,
  type Position,
  type Spec,
} from '@starspec/compiler/core';
import { FRONT_MATTER_KEYS } from '@starspec/compiler/project';
import {
  listExpectedCandidates,
  listKeyCandidates,
  listRefCandidates,
  type CompletionCandidate,
} from './candidates.js';
import { getCursorContext, type CursorContext } from './cursor-context.js';
import type { Snapshot } from './snapshot.js';

function toWordItems(labels: Iterable<string>, kind: Kind = Kind.EnumMember): CompletionItem[] {
  return [...labels].map((label) => ({ label, kind }));
}

function toTargetItems(candidates: readonly CompletionCandidate[]): CompletionItem[] {
  return candidates.map(([label, { ref, title }]) => ({
    label,
    kind: Kind.Reference,
    detail: label === ref ? title : ref,
  }));
}

function completeTag(
  open: readonly string[],
  document: Document | undefined,
  { registry }: Spec,
): CompletionItem[] {
  const parent = open.findLast((name) => registry.tags.has(name));
  const fits = (name: string, parents: readonly string[] | undefined): boolean => {
    if (!parents) return true;
    if (parent) return parents.includes(parent);
    return parents.includes('document') && (name === document?.type || !registry.types.has(name));
  };
  const declared = [...registry.tags.values()]
    .filter(({ name, parents }) => fits(name, parents))
    .map(({ name, description, parents }) => ({
      label: name,
      kind: Kind.Class,
      detail: description,
      // Tags that belong in this parent are sorted before tags that are allowed anywhere.
      sortText: `${parents ? 0 : 1}${name}`,
    }));
  return [
    ...declared,
    ...toWordItems(['if', 'table', ...(open.at(-1) === 'if' ? ['else'] : [])], Kind.Keyword),
  ];
}

function completeAttribute(
  tag: string,
  written: readonly string[],
  { registry }: Spec,
): CompletionItem[] {
  const own = registry.attributesOf(tag).map(({ name, description, required }) => ({
    label: name,
    kind: Kind.Property,
    detail: required ? `Required. ${description ?? ''}` : description,
    sortText: `${required ? 0 : 1}${name}`,
  }));
  const scope = { label: 'scope', kind: Kind.Property, detail: 'Who may see it' };
  return [...own, scope].filter(({ label }) => !written.includes(label));
}

function collectUsedTags(spec: Spec): Set<string> {
  return new Set(spec.documents.flatMap((document) => document.tags));
}

function completeValue(
  context: CursorContext & { kind: 'value' },
  document: Document | undefined,
  spec: Spec,
): CompletionItem[] {
  const { tag, attribute, typed, quoted } = context;
  const declared = spec.registry.attributesOf(tag).find(({ name }) => name === attribute);
  if (declared?.kind === 'boolean') return toWordItems(['true', 'false']);
  const isInclude = tag === 'include' && attribute === 'source';
  const items = [
    ...toWordItems(attribute === 'scope' ? SCOPE_WORDS : (declared?.values ?? [])),
    ...toWordItems(attribute === 'tags' ? collectUsedTags(spec) : []),
    ...toWordItems(isInclude ? spec.instructions.map(({ id }) => id) : [], Kind.File),
    ...toWordItems(declared?.expects?.form === 'actor' ? ['system'] : []),
    ...toTargetItems(
      declared?.expects ? listExpectedCandidates(declared.expects, typed, document, spec) : [],
    ),
  ];
  return quoted ? items : items.map((item) => ({ ...item, insertText: `"${item.label}"` }));
}

function completeField(
  key: string,
  typed: string,
  document: Document | undefined,
  spec: Spec,
): CompletionItem[] {
  if (key === 'type') return toWordItems(spec.registry.types.keys());
  if (key === 'status') return toWordItems(STATUSES);
  if (key === 'tags') return toWordItems(collectUsedTags(spec));
  if (key === 'category') return toWordItems(Object.keys(spec.config.categories));
  if (key === 'domain')
    return toWordItems(
      spec.ofType('domain').map(({ id }) => id),
      Kind.Reference,
    );
  return toTargetItems(
    key === 'context' ? listRefCandidates(typed, document, spec) : listKeyCandidates(key, spec),
  );
}

function listVariableNames(parentValue: unknown, prefix = ''): string[] {
  const entries = isObject(parentValue) ? Object.entries(parentValue) : [];
  return entries.flatMap(([key, value]) => [
    prefix + key,
    ...listVariableNames(value, `${prefix}${key}.`),
  ]);
}

function getCompletionItems(
  context: CursorContext,
  document: Document | undefined,
  spec: Spec,
): CompletionItem[] {
  switch (context.kind) {
    case 'tag':
      return completeTag(context.open, document, spec);
    case 'closer':
      return toWordItems(context.open.slice(-1), Kind.Class);
    case 'attribute':
      return completeAttribute(context.tag, context.written, spec);
    case 'value':
      return completeValue(context, document, spec);
    case 'variable': {
      const own = Object.keys(document?.keyAt ?? {}).map((key) => `frontmatter.${key}`);
      return toWordItems([...listVariableNames(spec.config.variables), ...own], Kind.Variable);
    }
    case 'link':
      return toTargetItems(listRefCandidates(context.typed, document, spec));
    case 'key':
      return Object.entries(FRONT_MATTER_KEYS).map(([label, detail]) => ({
        label,
        detail,
        kind: Kind.Property,
      }));
    case 'field':
      return completeField(context.key, context.typed, document, spec);
  }
}

const SPEC_FILE = /\.(mdoc|md|ya?ml|json|feature)$/i;

export function complete(path: string, at: Position, snapshot: Snapshot): CompletionItem[] {
  const { spec } = snapshot;
  // An editor also sends code, for the sake of its markers, and a key there is not one of ours.
  if (!SPEC_FILE.test(path) && !spec.documentAt(path)) return [];
  const text = snapshot.text(path);
  const context = getCursorContext(text.getTextBefore(at), /\.mdoc$/i.test(path));
  if (!context) return [];
  // An editor ends a word at a slash or a hyphen, so each item gives the range that it replaces.
  const range = text.toLspRange(
    { ...at, column: at.column - context.typed.length },
    context.typed.length,
  );
  return uniqueBy(
    getCompletionItems(context, spec.documentAt(path), spec),
    ({ label }) => label,
  ).map(({ insertText, ...item }) => ({
    ...item,
    textEdit: { range, newText: insertText ?? item.label },
  }));
}
