import type { Problem, Report } from '../../core/diagnostic.js';
import { isObject } from '../../core/json.js';
import { loadGrayMatter } from '../../core/libraries.js';
import type { LineIndex, Position } from '../../core/position.js';
import { parseLeniently } from './lenient-yaml.js';
import { parsePlainYaml } from './plain-yaml.js';
import type { DataResult, ParsedData } from './yaml.js';

export interface FrontMatter {
  /** Undefined when the front matter is missing or broken. Its value is always an object. */
  data: ParsedData | undefined;
  /** Whether an error in the front matter was reported. */
  broken: boolean;
  /** The offset at which the body starts. */
  bodyStart: number;
}

const OPENING = /^\s*?^[ \t]*---(?!-)[^\S\n]*(\w*)[^\S\n]*$/m;
const CLOSING = /^(?:---|\.\.\.)[^\S\n]*$/gm;

/** Splits off and parses a file's front matter. Only YAML is read: `---js` is refused, never run. */
export function readFrontMatter(text: string, lines: LineIndex, report: Report): FrontMatter {
  const opening = /^\s*---/.test(text) ? OPENING.exec(text) : null;
  if (!opening || opening.index > 0) return { data: undefined, broken: false, bodyStart: 0 };

  const start = opening[0].length;
  const fail = (
    problem: Omit<Problem, 'code' | 'at'> & Partial<Problem>,
    bodyStart: number,
  ): FrontMatter => {
    report({ code: 'invalid-front-matter', at: lines.at(text.indexOf('---')), ...problem });
    return { data: undefined, broken: true, bodyStart };
  };
  CLOSING.lastIndex = start;
  const closing = CLOSING.exec(text);
  if (!closing) {
    return fail(
      { message: 'The front matter is never closed.', hint: 'End it with a line of "---".' },
      start,
    );
  }
  const bodyStart = closing.index + closing[0].length;
  const language = opening[1] ?? '';
  if (!['', 'yaml', 'yml'].includes(language.toLowerCase())) {
    const message = `Front matter in "${language}" is not read.`;
    return fail({ message, hint: 'Open it with a plain "---" and write YAML.' }, bodyStart);
  }

  const block = text.slice(start, closing.index).replaceAll('\u00a0', ' ');
  const at = (offset: number): Position => lines.at(start + offset);
  const plain = parsePlainYaml(block, at);
  if (plain) return { data: plain, broken: false, bodyStart };

  // gray-matter gets a clean block and our engine alone. Passing options also turns off its cache.
  const engine = (yaml: string): DataResult => parseLeniently(yaml, at);
  const result = loadGrayMatter()(`---${block}---`, { engines: { yaml: engine } })
    .data as Partial<DataResult>;
  if (result.problem) return fail(result.problem, bodyStart);
  if (result.data && !isObject(result.data.value)) {
    const message = 'The front matter is not a set of keys.';
    return fail({ message, hint: 'Write one "key: value" on each line.' }, bodyStart);
  }
  return { data: result.data, broken: false, bodyStart };
}
