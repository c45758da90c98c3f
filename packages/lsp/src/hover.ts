import { MarkupKind, type Hover } from 'vscode-languageserver';
import type { AttributeSpec, Position, Spec, Target } from '@starspec/compiler/core';
import {
  bullets,
  BundleBuilder,
  code,
  getDocumentSummary,
  joinChildren,
  paragraph,
  strong,
  writeMarkdown,
  toNodes,
  type Child,
} from '@starspec/compiler/render';
import { getCursorContext } from './cursor-context.js';
import { findNameAt } from './names.js';
import type { Snapshot, TextSpan } from './snapshot.js';

function renderMarkdown(...children: Child[]): string {
  return writeMarkdown(toNodes(children));
}

function describeTarget({ ref, title, document, tag, anchor }: Target, spec: Spec): string {
  const kind = tag?.name ?? (anchor ? 'item' : (document?.type ?? 'file'));
  const head = renderMarkdown(paragraph(strong(title), ` (${kind}) `, code(ref)));
  const own = document && tag && new BundleBuilder(spec, document).text(tag);
  return [head, own || (document && !anchor && getDocumentSummary(document, spec))]
    .filter(Boolean)
    .join('\n\n');
}

function describeAttribute({ name, required, description, values }: AttributeSpec): Child {
  const choices = values && [' (', joinChildren(values.map(code)), ')'];
  return [code(name), required && ', required', description && `: ${description}`, choices];
}

/** Returns the span and the documentation of the tag name or attribute name under the cursor. */
function describeSyntaxAt(
  path: string,
  at: Position,
  snapshot: Snapshot,
): [TextSpan, string] | undefined {
  const { registry } = snapshot.spec;
  const text = snapshot.text(path);
  const rest = /^[\w-]*/.exec(text.line(at.line).slice(at.column - 1))?.[0] ?? '';
  const end = { ...at, column: at.column + rest.length };
  const context = getCursorContext(text.getTextBefore(end), /\.mdoc$/i.test(path));
  if (!context) return undefined;
  const span = {
    path,
    at: { ...at, column: end.column - context.typed.length },
    text: context.typed,
  };
  if (context.kind === 'attribute') {
    const declared = registry.attributesOf(context.tag).find(({ name }) => name === context.typed);
    return declared && [span, renderMarkdown(describeAttribute(declared))];
  }
  const tag =
    context.kind === 'tag' || context.kind === 'closer'
      ? registry.tags.get(context.typed)
      : undefined;
  if (!tag) return undefined;
  const attributes = registry.attributesOf(tag.name).map(describeAttribute);
  return [
    span,
    renderMarkdown(paragraph(strong(tag.name), `: ${tag.description}`), bullets(attributes)),
  ];
}

export function getHover(path: string, at: Position, snapshot: Snapshot): Hover | null {
  const occurrence = findNameAt(path, at, snapshot);
  const [span, value] = occurrence
    ? [occurrence.spot, describeTarget(occurrence.target, snapshot.spec)]
    : (describeSyntaxAt(path, at, snapshot) ?? []);
  if (!span || !value) return null;
  return { contents: { kind: MarkupKind.Markdown, value }, range: snapshot.toLocation(span).range };
}
