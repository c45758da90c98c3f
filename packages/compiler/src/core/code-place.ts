import { posix } from 'node:path';

/** A file or a folder of the project's code, and some of the file's lines. */
export interface PlaceName {
  path: string;
  line?: number;
  endLine?: number;
}

/** What the markers at a place in the code say. */
export interface CodePlace extends PlaceName {
  /** The markers that speak for the place, the closest first. */
  markers: { ref: string; file: string; line: number }[];
  /** Why the markers may not be about the place, or why there are none. */
  doubt?: string;
  /** Set when the markers only stand near the place. */
  isGuess?: boolean;
  /** For a place without markers: the tasks that name its file. */
  tasks?: string[];
  /** For a place without markers: the names that are declared there. */
  names?: string[];
}

const LINES = /(?::(\d+)(?::\d+|-(\d+))?:?|#L(\d+)(?:-L?(\d+))?)$/;

/** Reads `path`, `path:40`, `path:40:7`, `path:40-52` or `path#L40-L52`. */
export function parsePlaceName(text: string): PlaceName {
  const match = LINES.exec(text);
  const path = posix
    .normalize(text.slice(0, match?.index).replaceAll('\\', '/'))
    .replace(/(?<=.)\/$/, '');
  if (!match) return { path };
  const line = Number(match[1] ?? match[3]);
  const endLine = Number(match[2] ?? match[4] ?? line);
  return { path, line: Math.min(line, endLine), endLine: Math.max(line, endLine) };
}

export function formatPlaceName({ path, line, endLine }: PlaceName): string {
  if (line === undefined) return path;
  return `${path}:${line}${endLine !== undefined && endLine > line ? `-${endLine}` : ''}`;
}
