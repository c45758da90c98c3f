import {
  findNodeAtLocation,
  parseTree,
  stripComments,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { formatAddition, matchNewlines } from '../../disk/newlines.js';
import type { TextEdit } from '../project-files.js';

/**
 * Adds a last property to an object. The parser's own `modify` would format the property before it
 * anew, and part it from its comment.
 */
function appendProperty(text: string, object: Node, name: string, value: object): string {
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const outer = object.parent ? unit : '';
  const close = object.offset + object.length - 1;
  const end = text.slice(0, close).trimEnd().length;
  const last = object.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : end;
  const comments = text.slice(lastEnd, end);
  const comma = last && !stripComments(comments).includes(',') ? ',' : '';
  const property = `\n"${name}": ${JSON.stringify(value, null, unit)}`.replaceAll(
    '\n',
    `\n${outer}${unit}`,
  );
  const lineEnd = text.slice(end, close).includes('\n') ? '' : `\n${outer}`;
  const addition = matchNewlines(property + lineEnd, text);
  return text.slice(0, lastEnd) + comma + comments + addition + text.slice(lineEnd ? close : end);
}

/** Adds the server under `key` of a JSON file, and keeps its other servers and its comments. */
export function addJsonServer(key: string, entry: object): TextEdit {
  return (text) => {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = errors;
    if (error) {
      const line = text.slice(0, error.offset).split('\n').length;
      return { obstacle: `line ${line} is not JSON; fix it and run init again` };
    }
    const ours = { starspec: entry };
    if (!root) return text + formatAddition(`${JSON.stringify({ [key]: ours }, null, 2)}\n`, text);
    const servers = findNodeAtLocation(root, [key]);
    if ((servers ?? root).type !== 'object')
      return { obstacle: `it has no object "${key}" of servers; fix it and run init again` };
    if (!servers) return appendProperty(text, root, key, ours);
    if (findNodeAtLocation(servers, ['starspec'])) return text;
    return appendProperty(text, servers, 'starspec', entry);
  };
}
