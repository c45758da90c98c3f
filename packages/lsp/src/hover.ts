import type { AttributeSpec } from '@starspec/compiler/core/attributes.js';
import { BundleBuilder, summaryOf } from '@starspec/compiler/core/bundle-builder.js';
import type { Target } from '@starspec/compiler/core/edge.js';
import {
  bullets,
  code,
  joined,
  nodesOf,
  paragraph,
  strong,
  type Child,
} from '@starspec/compiler/core/elements.js';
import { toMarkdownText } from '@starspec/compiler/core/markdown.js';
import type { Position } from '@starspec/compiler/core/position.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { MarkupKind, type Hover } from 'vscode-languageserver';
import { contextAt } from './cursor-context.js';
import { namedAt } from './names.js';
import type { Snapshot, Spot } from './snapshot.js';

function markdown(...children: Child[]): string {
  return toMarkdownText(nodesOf(children));
}

function describeTarget({ ref, title, document, tag, anchor }: Target, spec: Spec): string {
  const kind = tag?.name ?? (anchor ? 'item' : (document?.type ?? 'file'));
  const head = markdown(paragraph(strong(title), ` (${kind}) `, code(ref)));
  const own = document && tag && new BundleBuilder(spec, document).text(tag);
  return [head, own || (document && !anchor && summaryOf(document, spec))]
    .filter(Boolean)
    .join('\n\n');
}

function describeAttribute({ name, required, description, values }: AttributeSpec): Child {
  const choices = values && [' (', joined(values.map(code)), ')'];
  return [code(name), required && ', required', description && `: ${description}`, choices];
}

/** The name of a tag or of an attribute under the cursor. */
function syntaxAt(path: string, at: Position, snapshot: Snapshot): [Spot, string] | undefined {
  const { registry } = snapshot.spec;
  const text = snapshot.text(path);
  const rest = /^[\w-]*/.exec(text.line(at.line).slice(at.column - 1))?.[0] ?? '';
  const end = { ...at, column: at.column + rest.length };
  const context = contextAt(text.before(end), /\.mdoc$/i.test(path));
  if (!context) return undefined;
  const spot = {
    path,
    at: { ...at, column: end.column - context.typed.length },
    text: context.typed,
  };
  if (context.kind === 'attribute') {
    const declared = registry.attributesOf(context.tag).find(({ name }) => name === context.typed);
    return declared && [spot, markdown(describeAttribute(declared))];
  }
  const tag =
    context.kind === 'tag' || context.kind === 'closer'
      ? registry.tags.get(context.typed)
      : undefined;
  if (!tag) return undefined;
  const attributes = registry.attributesOf(tag.name).map(describeAttribute);
  return [spot, markdown(paragraph(strong(tag.name), `: ${tag.description}`), bullets(attributes))];
}

export function hover(path: string, at: Position, snapshot: Snapshot): Hover | null {
  const named = namedAt(path, at, snapshot);
  const [spot, value] = named
    ? [named.spot, describeTarget(named.target, snapshot.spec)]
    : (syntaxAt(path, at, snapshot) ?? []);
  if (!spot || !value) return null;
  return { contents: { kind: MarkupKind.Markdown, value }, range: snapshot.location(spot).range };
}
