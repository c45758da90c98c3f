// Finds the criteria in the section of one Kiro requirement. It goes by structure, not by words.
import type { List, ListItem } from 'mdast';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { getFirstLine, getInlineText, mapListItems, stripPrefix } from '../markdown/nodes.js';

/** A criterion that is written with its whole number, as in `2.1 WHEN …`. */
export const WHOLE_NUMBER = /^(?:AC[ -]?)?(\d+)\.(\d+[a-z]?)[.:)]?\s+/;

export interface Criterion {
  /** Its number within the requirement. */
  number: string;
  node: Content;
  body: Content[];
}

export interface RequirementContent {
  criteria: Criterion[];
  /** The rest of the section. The label above the criteria comes last. */
  prose: Content[];
}

export function readWholeNumber(
  node: Content | undefined,
): [requirement: string, criterion: string] | undefined {
  const [, requirement, criterion] =
    WHOLE_NUMBER.exec(node?.type === 'paragraph' ? getInlineText(node) : '') ?? [];
  return requirement && criterion ? [requirement, criterion] : undefined;
}

function takeWholeNumbered(body: readonly Content[], requirement: string): RequirementContent {
  const criteria: Criterion[] = [];
  const take = (node: Content, blocks: readonly Content[]): Content[] | undefined => {
    const [owner, number = ''] = readWholeNumber(blocks[0]) ?? [];
    if (owner !== requirement) return undefined;
    criteria.push({ number, node, body: stripPrefix(blocks, WHOLE_NUMBER) });
    return [];
  };
  const prose = body.flatMap((node) =>
    node.type === 'list'
      ? mapListItems(node, (item) => take(item, item.children))
      : (take(node, [node]) ?? node),
  );
  return { criteria, prose };
}

function isLabel(node: Content | undefined): boolean {
  if (node?.type !== 'paragraph') return node?.type === 'heading';
  return (
    node.children[0]?.type === 'strong' &&
    getInlineText(node).length - getInlineText(node.children[0]).length < 2
  );
}

/** Picks the numbered list under a label, or else any numbered list, or else the bullets under a label. */
function findCriteriaLists(body: readonly Content[]): List[] {
  const lists = body.filter((node) => node.type === 'list');
  const labelled = lists.filter((list) => body.slice(0, body.indexOf(list)).some(isLabel));
  const first =
    [labelled, lists].map((each) => each.find(({ ordered }) => ordered)).find(Boolean) ??
    labelled[0];
  if (!first) return [];
  // A code block or a subheading may interrupt the list, which then goes on with a later number.
  const later = lists.slice(lists.indexOf(first) + 1).filter(({ start }) => (start ?? 0) > 1);
  return [first, ...later];
}

/** A criterion is named by its position. Written numbers count only where they skip some. */
function numberItems(items: readonly ListItem[], source: DocumentPart): string[] {
  const written = items.map((item) => parseInt(getFirstLine(item, source)));
  const isRising = written.every((number, index) => number > (written[index - 1] ?? 0));
  return items.map((_, index) => String(isRising ? written[index] : index + 1));
}

export function splitCriteria(
  body: readonly Content[],
  requirement: string,
  source: DocumentPart,
): RequirementContent {
  const whole = takeWholeNumbered(body, requirement);
  if (whole.criteria.length > 0) return whole;
  const lists: Content[] = findCriteriaLists(body);
  const items = (lists as List[]).flatMap(({ children }) => children);
  const numbers = numberItems(items, source);
  const above = lists[0] && body[body.indexOf(lists[0]) - 1];
  const label = above && isLabel(above) ? [above] : [];
  const rest = body.filter(
    (node) => !lists.includes(node) && !label.includes(node) && node.type !== 'thematicBreak',
  );
  return {
    criteria: items.map((node, index) => ({
      number: numbers[index] ?? '',
      node,
      body: node.children,
    })),
    prose: [...rest, ...label],
  };
}
