import { applyEdits, modify, parse, type ParseError } from 'jsonc-parser';
import { isObject } from '@starspec/compiler/base';
import type { TextEdit } from '../project-files.js';

/** Adds the server under `key` of a JSON file, and keeps its other servers and its comments. */
export function addJsonServer(key: string, entry: object): TextEdit {
  return (text) => {
    if (text.trim() === '') return `${JSON.stringify({ [key]: { starspec: entry } }, null, 2)}\n`;
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    const [error] = errors;
    if (error) {
      const line = text.slice(0, error.offset).split('\n').length;
      return { obstacle: `line ${line} is not JSON; fix it and run init again` };
    }
    const settings = value === undefined ? {} : value;
    const servers = isObject(settings) && (settings[key] === undefined ? {} : settings[key]);
    if (!isObject(servers))
      return { obstacle: `it has no object "${key}" of servers; fix it and run init again` };
    if ('starspec' in servers) return text;
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
    return applyEdits(text, modify(text, [key, 'starspec'], entry, { formattingOptions }));
  };
}
