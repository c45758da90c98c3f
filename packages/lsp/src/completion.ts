import { STATUSES, type Document } from '@starspec/compiler/core/document.js';
import { isObject } from '@starspec/compiler/core/json.js';
import { uniqueBy } from '@starspec/compiler/core/order.js';
import type { Position } from '@starspec/compiler/core/position.js';
import { SCOPE_WORDS } from '@starspec/compiler/core/scope.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { FRONT_MATTER_KEYS } from '@starspec/compiler/schema/front-matter.js';
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver';
import { candidatesFor, keyCandidates, refCandidates, type Candidate } from './candidates.js';
import { contextAt, type CursorContext } from './cursor-context.js';
import type { Snapshot } from './snapshot.js';

function words(labels: Iterable<string>, kind: Kind = Kind.EnumMember): CompletionItem[] {
  return [...labels].map((label) => ({ label, kind }));
}

function targets(candidates: readonly Candidate[]): CompletionItem[] {
  return candidates.map(([label, { ref, title }]) => ({
    label,
    kind: Kind.Reference,
    detail: label === ref ? title : ref,
  }));
}

function tags(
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
      // What belongs in this tag comes before what may stand anywhere.
      sortText: `${parents ? 0 : 1}${name}`,
    }));
  return [
    ...declared,
    ...words(['if', 'table', ...(open.at(-1) === 'if' ? ['else'] : [])], Kind.Keyword),
  ];
}

function attributes(tag: string, written: readonly string[], { registry }: Spec): CompletionItem[] {
  const own = registry.attributesOf(tag).map(({ name, description, required }) => ({
    label: name,
    kind: Kind.Property,
    detail: required ? `Required. ${description ?? ''}` : description,
    sortText: `${required ? 0 : 1}${name}`,
  }));
  const scope = { label: 'scope', kind: Kind.Property, detail: 'Who may see it' };
  return [...own, scope].filter(({ label }) => !written.includes(label));
}

function usedTags(spec: Spec): Set<string> {
  return new Set(spec.documents.flatMap((document) => document.tags));
}

function values(
  context: CursorContext & { kind: 'value' },
  document: Document | undefined,
  spec: Spec,
): CompletionItem[] {
  const { tag, attribute, typed, quoted } = context;
  const declared = spec.registry.attributesOf(tag).find(({ name }) => name === attribute);
  if (declared?.kind === 'boolean') return words(['true', 'false']);
  const isInclude = tag === 'include' && attribute === 'source';
  const items = [
    ...words(attribute === 'scope' ? SCOPE_WORDS : (declared?.values ?? [])),
    ...words(attribute === 'tags' ? usedTags(spec) : []),
    ...words(isInclude ? spec.instructions.map(({ id }) => id) : [], Kind.File),
    ...words(declared?.expects?.form === 'actor' ? ['system'] : []),
    ...targets(declared?.expects ? candidatesFor(declared.expects, typed, document, spec) : []),
  ];
  return quoted ? items : items.map((item) => ({ ...item, insertText: `"${item.label}"` }));
}

function field(
  key: string,
  typed: string,
  document: Document | undefined,
  spec: Spec,
): CompletionItem[] {
  if (key === 'type') return words(spec.registry.types.keys());
  if (key === 'status') return words(STATUSES);
  if (key === 'tags') return words(usedTags(spec));
  if (key === 'category') return words(Object.keys(spec.config.categories));
  if (key === 'domain')
    return words(
      spec.ofType('domain').map(({ id }) => id),
      Kind.Reference,
    );
  return targets(
    key === 'context' ? refCandidates(typed, document, spec) : keyCandidates(key, spec),
  );
}

function variableNames(holder: unknown, prefix = ''): string[] {
  const entries = isObject(holder) ? Object.entries(holder) : [];
  return entries.flatMap(([key, value]) => [
    prefix + key,
    ...variableNames(value, `${prefix}${key}.`),
  ]);
}

function itemsFor(
  context: CursorContext,
  document: Document | undefined,
  spec: Spec,
): CompletionItem[] {
  switch (context.kind) {
    case 'tag':
      return tags(context.open, document, spec);
    case 'closer':
      return words(context.open.slice(-1), Kind.Class);
    case 'attribute':
      return attributes(context.tag, context.written, spec);
    case 'value':
      return values(context, document, spec);
    case 'variable': {
      const own = Object.keys(document?.keyAt ?? {}).map((key) => `frontmatter.${key}`);
      return words([...variableNames(spec.config.variables), ...own], Kind.Variable);
    }
    case 'link':
      return targets(refCandidates(context.typed, document, spec));
    case 'key':
      return Object.entries(FRONT_MATTER_KEYS).map(([label, detail]) => ({
        label,
        detail,
        kind: Kind.Property,
      }));
    case 'field':
      return field(context.key, context.typed, document, spec);
  }
}

export function complete(path: string, at: Position, snapshot: Snapshot): CompletionItem[] {
  const { spec } = snapshot;
  const text = snapshot.text(path);
  const context = contextAt(text.before(at), /\.mdoc$/i.test(path));
  if (!context) return [];
  // An editor's own idea of a word stops at a slash or a hyphen, so each item says what it replaces.
  const range = text.range(
    { ...at, column: at.column - context.typed.length },
    context.typed.length,
  );
  return uniqueBy(itemsFor(context, spec.documentAt(path), spec), ({ label }) => label).map(
    ({ insertText, ...item }) => ({
      ...item,
      textEdit: { range, newText: insertText ?? item.label },
    }),
  );
}
