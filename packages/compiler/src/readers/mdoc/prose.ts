// Reads the text between tags as Markdown or as code.
import type { Content } from '../../core/tag.js';
import { Cursor } from './cursor.js';
import type { ReadingState } from './reading-state.js';
import type { Span } from './scanner.js';
import { parseSimpleProse } from './simple-prose.js';
import { addSlot, parseMarkdocProse } from './tokens.js';

/** A span of the file, replacement text for a span, or tags that are embedded in the prose. */
export type ProsePart = Span | (Span & { text: string }) | (Span & { nodes: Content[] });

interface ProseOptions {
  reading: ReadingState;
  /** The labels that the file defines, in any of its tags. */
  labels: ReadonlySet<string>;
  /** Whether the enclosing tag is inside a quotation, so that its lines start with `>`. */
  quoted: boolean;
}

function getSharedIndent(lines: readonly string[]): number {
  let shared: string | undefined;
  for (const line of lines) {
    const indent = /^[ \t]*(?=\S)/.exec(line)?.[0];
    if (indent === undefined) continue;
    shared ??= indent;
    while (!indent.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return shared?.length ?? 0;
}

/** The first line follows a tag, so it has no indent of its own. */
function dedent(text: string): { lines: string[]; indent: number } {
  // Text that was copied from a web page is indented with no-break spaces.
  const spaced = text.replace(/^[ \t]*\u00a0[ \t\u00a0]*/gm, (lead) =>
    lead.replaceAll('\u00a0', ' '),
  );
  const [first = '', ...rest] = spaced.split('\n');
  const indent = getSharedIndent(rest);
  return { lines: [first.trimStart(), ...rest.map((line) => line.slice(indent))], indent };
}

export function readProseParts(parts: readonly ProsePart[], options: ProseOptions): Content[] {
  const { reading, labels, quoted } = options;
  const slots: Content[][] = [];
  let source = '';
  for (const part of parts) {
    if ('nodes' in part) source += addSlot(part.nodes, slots);
    else if ('text' in part)
      source += part.text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\n/g, ' ');
    else source += reading.text.slice(part.start, part.end).replace(/[\ufdd0-\ufdd2]/g, '\ufffd');
  }
  if (quoted) source = source.replace(/^[ \t]*>/gm, '');
  const trimmed = source.trim();
  if (trimmed === '') return [];
  const simple = parseSimpleProse(trimmed);
  if (simple) return simple;
  const spans = parts.filter((part) => !('nodes' in part || 'text' in part));

  // The first line is left empty, so that Markdoc does not mistake a `---` for front matter.
  const markdown = `\n${dedent(source).lines.join('\n')}`;
  return parseMarkdocProse(markdown, slots, labels, new Cursor(spans, reading), reading);
}

/** Reads an unfenced body as one code block, keeping the line numbers of the file. */
export function readRawCode(
  parts: readonly ProsePart[],
  lang: string,
  reading: ReadingState,
): Content[] {
  const texts = parts.map((part) => {
    const written = reading.text.slice(part.start, part.end);
    return 'text' in part ? part.text + written.replace(/.+/g, '') : written;
  });
  const source = texts.join('');
  const { lines, indent } = dedent(source);
  const first = lines.findIndex((line) => line.trim() !== '');
  if (first === -1) return [];
  const start = reading.lines.at(parts[0]?.start ?? 0);
  const column = first === 0 ? start.column + source.search(/\S/) : indent + 1;
  const at = { ...start, line: start.line + first, column };
  return [{ type: 'code', lang, value: lines.slice(first).join('\n').trimEnd(), data: { at } }];
}
