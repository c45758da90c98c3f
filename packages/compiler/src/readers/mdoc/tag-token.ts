// Parses the text between `{%` and `%}`.
import type { Problem } from '../../core/diagnostic.js';
import { loadMarkdoc } from '../../core/libraries.js';
import { isKnownTag } from '../extract/extraction-state.js';
import type { ReadingState } from './reading-state.js';
import { recoverAttributes } from './recover-attributes.js';
import type { Span, TagExtent } from './tag-extent.js';

export interface WrittenAttribute {
  name: string;
  /** May be one of Markdoc's variables or function calls. */
  value: unknown;
  /** The offset of its name. */
  start: number;
  /** The value as it was typed and its offset, for a string or a number. */
  typed?: { text: string; start: number };
}

export interface TagToken extends Span {
  /** A `literal` is a syntax error that stays in the prose as text. */
  kind: 'open' | 'close' | 'single' | 'value' | 'annotation' | 'comment' | 'literal';
  name: string;
  attributes: WrittenAttribute[];
  faulty?: true;
  /** Its syntax error, which is reported once the tag is known not to be in a comment. */
  problem?: Problem;
  /** Whether it stands in a paragraph, heading or row, rather than as a block of its own. */
  inProse?: true;
}

interface MarkdocToken {
  type: string;
  meta: {
    tag?: string;
    variable?: unknown;
    attributes?: { type: string; name: string; value: unknown }[] | null;
  };
}

const OPENER = /^\s*(\/?)([\p{L}\w-]+)(?=\s|\/\s*$|$)(?!\s*=)/u;

const ATTRIBUTE =
  /(?<![\w-])([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|(-?[\d.]+))?|"(?:[^"\\]|\\.)*"/gs;
const KINDS: Record<string, TagToken['kind']> = {
  tag_open: 'open',
  tag_close: 'close',
  tag: 'single',
  variable: 'value',
  annotation: 'annotation',
};

type AttributePlace = Omit<WrittenAttribute, 'value'>;

/** Markdoc's grammar gives the values of attributes, but not where they stand. */
function locateAttributes(inner: string, offset: number): AttributePlace[] {
  const located: AttributePlace[] = [];
  ATTRIBUTE.lastIndex = 0;
  for (let match; (match = ATTRIBUTE.exec(inner));) {
    const [, name, quoted, number] = match;
    if (name === undefined) continue;
    const text = quoted ?? number;
    const end = offset + ATTRIBUTE.lastIndex - (quoted === undefined ? 0 : 1);
    const typed = text === undefined ? undefined : { text, start: end - text.length };
    located.push({ name, start: offset + match.index, typed });
  }
  return located;
}

/**
 * Normalises the white space and backslashes that Markdoc's grammar rejects although their meaning
 * is clear.
 */
function normaliseTagSource(inner: string): string {
  return inner.replace(/^\s*\/\s+/, '/').replace(/"(?:[^"\\]|\\.)*"|[\s=]+/gs, (part) => {
    if (!part.startsWith('"')) return part.trim() || ' ';
    return part
      .replace(/\\(.)/gs, (escape, char: string) =>
        /["\\nrt]/.test(char) ? escape : `\\${escape}`,
      )
      .replace(/\n\s*|\p{Cc}/gu, ' ');
  });
}

const MAX_CACHED_TAGS = 2000;
/** Markdoc's grammar is slow, and most of a spec's tags, such as its closing tags, are repeats. */
const parsedTags = new Map<string, MarkdocToken | undefined>();

function runGrammar(inner: string): MarkdocToken | undefined {
  try {
    const token = loadMarkdoc().parseTags(`{%${inner}%}`)[1] as MarkdocToken | undefined;
    return token && token.type in KINDS ? token : undefined;
  } catch {
    // Markdoc's parser is recursive, and overflows the stack on a very deeply nested value.
    return undefined;
  }
}

function parseTagSource(inner: string): MarkdocToken | undefined {
  let parsed = parsedTags.get(inner);
  if (parsed) return parsed;
  parsed = runGrammar(inner) ?? runGrammar(normaliseTagSource(inner));
  if (parsedTags.size >= MAX_CACHED_TAGS) parsedTags.clear();
  parsedTags.set(inner, parsed);
  return parsed;
}

function parseWithMarkdoc(span: Span, inner: string): TagToken | undefined {
  const parsed = parseTagSource(inner);
  const kind = parsed && KINDS[parsed.type];
  if (!parsed || !kind) return undefined;
  const { tag = '', variable, attributes } = parsed.meta;
  const located = attributes ? locateAttributes(inner, span.start + 2) : [];
  const written = variable ? [{ type: '', name: 'primary', value: variable }] : (attributes ?? []);
  const placed = written.map(({ type, name, value }): WrittenAttribute => {
    if (type === 'class') return { name: 'class', value: name, start: span.start };
    const index = located.findIndex((each) => each.name === name);
    const place = index === -1 ? undefined : located.splice(index, 1)[0];
    return { name, value, start: place?.start ?? span.start, typed: place?.typed };
  });
  // Markdoc's grammar drops a first value that is false, which would leave `{% if false %}` open.
  if (/^\s*[\w-]+\s+(?:false|null)(?![\w-]|\s*=)/.test(inner)) {
    placed.unshift({ name: 'primary', value: false, start: span.start });
  }
  return { start: span.start, end: span.end, kind, name: tag, attributes: placed };
}

/** A tag that does not parse gets one diagnostic, and is read as its author seems to have meant. */
function recoverTag({ kind, ...span }: TagExtent, inner: string, reading: ReadingState): TagToken {
  let problem: Problem | undefined;
  const fail = (offset: number, advice: { message: string; hint: string }): void => {
    problem = { code: 'tag-syntax', at: reading.lines.at(offset), ...advice };
  };
  const [head = '', slash, name = ''] = OPENER.exec(inner) ?? [];
  if (!name || (kind === 'unended' && !isKnownTag(name, reading))) {
    fail(span.start, {
      message: 'This "{%" starts no tag.',
      hint: 'Write a tag as {% name attribute="value" %}. For the characters alone, use backticks or \\{%.',
    });
    const end = kind === 'unended' ? span.start + 2 : span.end;
    return { start: span.start, end, kind: 'literal', name: '', attributes: [], problem };
  }
  const rest = inner.slice(head.length);
  const single = /\/\s*$/.test(rest);
  const body = single ? rest.slice(0, rest.lastIndexOf('/')) : rest;
  const { attributes, syntaxError } = recoverAttributes(body, span.start + 2 + head.length);
  if (kind === 'unended') {
    fail(span.start, { message: `The ${name} tag has no "%}".`, hint: 'End the tag with %}.' });
  } else if (slash) {
    fail(span.start, {
      message: 'A closing tag holds only its name.',
      hint: `Write {% /${name} %}.`,
    });
  } else if (syntaxError) fail(syntaxError.offset, syntaxError.advice);
  else if (isKnownTag(name, reading)) {
    const hint = `Write it as {% ${name} attribute="value" %}.`;
    fail(span.start, { message: `The ${name} tag cannot be read.`, hint });
  }
  const shape = slash ? 'close' : single ? 'single' : 'open';
  return { ...span, kind: shape, name, attributes, faulty: true, problem };
}

export function readTagToken(found: TagExtent, reading: ReadingState): TagToken {
  const { start, end } = found;
  if (found.kind === 'unended') {
    return recoverTag(
      found,
      reading.text.slice(start + 2, end).replace(/% ?\}?$|\}$/, ''),
      reading,
    );
  }
  const inner = reading.text.slice(start + 2, end - 2);
  return parseWithMarkdoc(found, inner) ?? recoverTag(found, inner, reading);
}
