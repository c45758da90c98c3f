// Reads the check boxes of a `tasks.md`. The tools use more kinds of box than Markdown has.
import { slug } from 'github-slugger';
import type { ListItem } from 'mdast';
import { findTags } from '../../../core/ast-walker.js';
import { plainText } from '../../../core/plain-text.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { mapSections, type MarkdownSection } from '../../../readers/sections.js';
import { paragraph } from '../../../render/elements.js';
import { countProgress } from '../../requirements/index.js';
import { slugify, UniqueIds } from './ids.js';
import { getEnd, getFirstLine, getStart, mapListItems, stripPrefix, toItemBody } from './nodes.js';

const MARK = String.raw`\[(?: ?[xX✓✔✅]\ufe0f? ?|[ ~/-]?)\]`;
/** After the box may come Kiro's star. `- [x](url)` is a link, and `- [ ] = open` a legend. */
const BOX = new RegExp(String.raw`^(?:[-*+]|\d+[.)])\s+(${MARK})(?![(:[]| ?= )(\\?\*(?=\s))?\s*`);
const DONE = /\[ ?[xX] ?\]|[✓✔✅]/;
/** `T012`, `T001a`, `T5-005` and `T1.2`. */
const LETTERED_ID = String.raw`T-?\d+(?:[.-]\d+)*[a-z]?(?![A-Za-z\d])`;
const NUMBERED_ID = String.raw`\d+(?:\.\d+)*[a-z]?(?=[.):]?[*_]*(?:\s|$))`;
const WRITTEN_ID = new RegExp(String.raw`^[*_[\x60]{0,3}(${LETTERED_ID}|${NUMBERED_ID})`);
/** Markdown has taken the box from the text only if it is `[ ]` or `[x]` before a space. */
const BOX_IN_TEXT = new RegExp(String.raw`^\s*(?:${MARK}\*?\s*|\*\s+)`);
const HEADING = new RegExp(
  String.raw`^(?:${MARK} )?(?:[✓✔✅]\ufe0f? )?(?:Task )?(${LETTERED_ID})[.:：]?(?: [—–-])?(?: |$)`,
);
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
  const rest = line.slice(all.length);
  return {
    status: DONE.test(mark) ? 'done' : /[~/-]/.test(mark) ? 'started' : 'open',
    // A task that is struck out need not be done.
    optional: star || rest.startsWith('~~') ? true : undefined,
    id: WRITTEN_ID.exec(rest)?.[1],
  };
}

/** Makes a task of each list item with a check box, and of each heading such as `T001: …`. */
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
  const toHeadedTask = ({ heading, title, at, body }: MarkdownSection): Content | undefined => {
    const id = HEADING.exec(title)?.[1];
    if (!id) return undefined;
    const blocks = convert(toItemBody(body));
    const isDone = DONE.test(title) || deriveStatus(blocks) === 'done';
    return source.createTag('task', {
      at,
      aliases: [slug(title)],
      attributes: { id: ids.claim(id.toLowerCase(), at), status: isDone ? 'done' : 'open' },
      body: [...stripPrefix([paragraph(heading.children)], HEADING), ...blocks],
    });
  };
  // Where the boxes have the ids, a heading with one only groups them.
  const hasLetteredBoxes = new RegExp(String.raw`\][ \u00a0][*_[]*${LETTERED_ID}`).test(
    source.file.text.replace(/^#.*/gm, ''),
  );
  return convert(hasLetteredBoxes ? nodes : mapSections(nodes, 'any', toHeadedTask));
}

/** Returns the status that a document's tasks give it, or undefined if it has none. */
export function deriveStatus(body: readonly Content[]): string | undefined {
  const tasks = findTags(body, 'task').map(({ attributes }) => attributes);
  const progress = countProgress(tasks);
  if (!progress) return undefined;
  if (progress.done === progress.total) return 'done';
  return tasks.every(({ status }) => status === 'open') ? 'pending' : 'in-progress';
}
