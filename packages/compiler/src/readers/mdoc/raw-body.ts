// Reads the body of a tag that declares `rawBody` as code, unless the author wrote a fence.
import type { Content } from '../../core/tag.js';
import { replaceNoBreakIndents } from './indents.js';
import { isTagElement, type BodyPiece } from './pieces.js';
import type { ReadingState } from './reading-state.js';

const FENCE = /^[ \t\u00a0]*(?:```|~~~)/m;

export function getRawLanguage(
  name: string,
  pieces: readonly BodyPiece[],
  { registry, text }: ReadingState,
): string | undefined {
  const language = registry.tags.get(name)?.rawBody;
  const hasFence = (piece: BodyPiece): boolean =>
    !isTagElement(piece) && FENCE.test(text.slice(piece.start, piece.end));
  return language && !pieces.some(hasFence) ? language : undefined;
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
  const [first = '', ...rest] = replaceNoBreakIndents(text).split('\n');
  const indent = getSharedIndent(rest);
  return { lines: [first.trimStart(), ...rest.map((line) => line.slice(indent))], indent };
}

/** Reads text as one code block, keeping the line numbers of the file. */
function readCode(pieces: readonly BodyPiece[], lang: string, reading: ReadingState): Content[] {
  const texts = pieces.map((piece) => {
    const written = reading.text.slice(piece.start, piece.end);
    return 'text' in piece ? piece.text + written.replace(/.+/g, '') : written;
  });
  const source = texts.join('');
  const { lines, indent } = dedent(source);
  const first = lines.findIndex((line) => line.trim() !== '');
  if (first === -1) return [];
  const start = reading.lines.at(pieces[0]?.start ?? 0);
  const column = first === 0 ? start.column + source.search(/\S/) : indent + 1;
  const at = { ...start, line: start.line + first, column };
  return [{ type: 'code', lang, value: lines.slice(first).join('\n').trimEnd(), data: { at } }];
}

/** `tags` has the nodes of each tag among the pieces, in order. */
export function readRawBody(
  pieces: readonly BodyPiece[],
  tags: readonly Content[][],
  language: string,
  reading: ReadingState,
): Content[] {
  const runs: BodyPiece[][] = [[]];
  for (const piece of pieces) {
    if (isTagElement(piece)) runs.push([]);
    else runs.at(-1)?.push(piece);
  }
  return runs.flatMap((run, index) => [
    ...readCode(run, language, reading),
    ...(tags[index] ?? []),
  ]);
}
