import type { Problem, Report } from '../../core/diagnostic.js';
import { isObject } from '../../core/json.js';
import { loadGrayMatter } from '../../core/libraries.js';
import type { LineIndex } from '../../core/position.js';
import { parseLeniently } from './lenient-yaml.js';
import type { ParsedData } from './yaml.js';

export interface FrontMatter {
  /** Undefined when the front matter is missing or broken. Its value is always an object. */
  data: ParsedData | undefined;
  /** Whether an error in the front matter was reported. */
  broken: boolean;
  /** The offset at which the body starts. */
  bodyStart: number;
}

const NO_FRONT_MATTER: FrontMatter = { data: undefined, broken: false, bodyStart: 0 };
const OPENING = /^\s*---(?!-)/;
/** YAML's own end marker, and spaces after the dashes, also close the front matter. */
const LOOSE_CLOSING = /\n(?:\.\.\.[^\S\n]*|---[^\S\n]+)(?=\n)/g;
const CLOSING = '---\n';

/**
 * Every engine is replaced, so gray-matter only splits. Its own would run `---js`, and would give no
 * positions for YAML. Passing options also turns off its cache.
 */
const parseNothing = (): object => ({});
const SPLIT_OPTIONS = {
  delimiters: ['---', CLOSING] as [string, string],
  engines: { yaml: parseNothing, json: parseNothing, javascript: parseNothing },
};

/** Splits off and parses a file's front matter. Only YAML is read: `---js` is refused, never run. */
export function readFrontMatter(text: string, lines: LineIndex, report: Report): FrontMatter {
  if (!OPENING.test(text)) return NO_FRONT_MATTER;
  const matter = loadGrayMatter();
  const opening = text.indexOf('---');
  const source = `${text.slice(opening)}\n`.replace(LOOSE_CLOSING, '\n---');
  const language = matter.language(source);
  if (!/^\w*$/.test(language.name)) return NO_FRONT_MATTER;
  const start = opening + 3 + language.raw.length;
  const fail = (
    problem: Omit<Problem, 'code' | 'at'> & Partial<Problem>,
    bodyStart: number,
  ): FrontMatter => {
    report({ code: 'invalid-front-matter', at: lines.at(opening), ...problem });
    return { data: undefined, broken: true, bodyStart };
  };
  if (!source.includes(`\n${CLOSING}`)) {
    const hint = 'End it with a line of "---".';
    return fail({ message: 'The front matter is never closed.', hint }, start);
  }

  // The language is left out, so that the file cannot choose an engine.
  const split = matter(`---${source.slice(3 + language.raw.length)}`, SPLIT_OPTIONS);
  const lineEnd = text.indexOf('\n', start + split.matter.length + 1);
  const bodyStart = lineEnd === -1 ? text.length : lineEnd;
  if (!['', 'yaml', 'yml'].includes(language.name.toLowerCase())) {
    const message = `Front matter in "${language.name}" is not read.`;
    return fail({ message, hint: 'Open it with a plain "---" and write YAML.' }, bodyStart);
  }
  if (Reflect.get(split, 'isEmpty')) return { data: undefined, broken: false, bodyStart };

  const yaml = split.matter.replaceAll('\u00a0', ' ');
  const { data, problem } = parseLeniently(yaml, (offset) => lines.at(start + offset));
  if (problem) return fail(problem, bodyStart);
  if (!isObject(data.value)) {
    const message = 'The front matter is not a set of keys.';
    return fail({ message, hint: 'Write one "key: value" on each line.' }, bodyStart);
  }
  return { data, broken: false, bodyStart };
}
