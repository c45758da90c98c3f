// Reads the check boxes of a `tasks.md`. The tools use more kinds of box than Markdown has.
import type { ListItem } from 'mdast';
import { findTags } from '../../../core/ast-walker.js';
import { plainText } from '../../../core/plain-text.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { countProgress } from '../../requirements/index.js';
import { slugify, UniqueIds } from './ids.js';
import { getEnd, getFirstLine, getStart, mapListItems, stripPrefix } from './nodes.js';

const BOX = /^(?:[-*+]|\d+[.)])\s+\[([ xX~/-]?)\](?![(:[])(\\?\*(?=\s))?\s*/;
/** `T012`, `T001a`, `T5-005` and `T1.2`. */
const LETTERED_ID = String.raw`T-?\d+(?:[.-]\d+)*[a-z]?(?![A-Za-z\d])`;
const NUMBERED_ID = String.raw`\d+(?:\.\d+)*[a-z]?(?=[.):]?[*_]*(?:\s|$))`;
const WRITTEN_ID = new RegExp(String.raw`^[*_[\x60]{0,3}(${LETTERED_ID}|${NUMBERED_ID})`);
/** Markdown has taken the box from the text only if it is `[ ]` or `[x]` before a space. */
const BOX_IN_TEXT = /^\s*(?:\[[ xX~/-]?\]\*?\s*|\*\s+)/;
const ID_IN_TEXT = new RegExp(
  String.raw`^(?:\[${LETTERED_ID}\]|${LETTERED_ID}|${NUMBERED_ID})[.):：]?\s*(?:[—–-]\s+)?`,
);
const WORDS_IN_ID = 6;

interface Box {
  status: 'open' | 'started' | 'done';
  optional: true | undefined;
  id: string | undefined;
}

function readBox(item: ListItem, source: DocumentPart): Box | undefined {
  const line = getFirstLine(item, source);
  const [all, mark = '', star] = BOX.exec(line) ?? [];
  if (all === undefined) return undefined;
  const status = /x/i.test(mark) ? 'done' : mark.trim() ? 'started' : 'open';
  return {
    status,
    optional: star ? true : undefined,
    id: WRITTEN_ID.exec(line.slice(all.length))?.[1],
  };
}

/** Replaces each list item that has a check box with a task. Nested ones become its subtasks. */
export function readTasks(nodes: readonly Content[], source: DocumentPart): Content[] {
  const ids = new UniqueIds();

  const toTask = (item: ListItem, box: Box): Content => {
    const at = getStart(item);
    const text = stripPrefix(item.children, BOX_IN_TEXT);
    const blocks = box.id ? stripPrefix(text, ID_IN_TEXT) : text;
    const name =
      box.id ??
      slugify(plainText(blocks.slice(0, 1)))
        .split('-', WORDS_IN_ID)
        .join('-');
    // Kiro numbers its tasks as it does its criteria, so the number alone cannot be the anchor.
    const wanted = box.id?.startsWith('T') ? name.toLowerCase() : `task-${name}`.replace(/-$/, '');
    const attributes = { id: ids.claim(wanted, at), status: box.status, optional: box.optional };
    return source.createTag('task', { at, end: getEnd(item), attributes, body: convert(blocks) });
  };
  const convertItem = (item: ListItem): Content[] | undefined => {
    const box = readBox(item, source);
    if (box) return [toTask(item, box)];
    item.children = convert(item.children) as ListItem['children'];
    return undefined;
  };
  const convert = (blocks: readonly Content[]): Content[] =>
    blocks.flatMap((node) => (node.type === 'list' ? mapListItems(node, convertItem) : node));
  return convert(nodes);
}

/** Returns the status that a document's tasks give it, or undefined if it has none. */
export function deriveStatus(body: readonly Content[]): string | undefined {
  const tasks = findTags(body, 'task').map(({ attributes }) => attributes);
  const progress = countProgress(tasks);
  if (!progress) return undefined;
  if (progress.done === progress.total) return 'done';
  return tasks.every(({ status }) => status === 'open') ? 'pending' : 'in-progress';
}
