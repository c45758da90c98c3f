import { toArray } from '../../core/json.js';
import {
  comparePositions,
  copyPosition,
  type LineIndex,
  type Position,
} from '../../core/position.js';
import type { TagInput } from '../../core/reader.js';
import type { Registry } from '../../core/registry.js';
import type { Attributes, Content, Tag } from '../../core/tag.js';
import { toBlockContent } from '../../render/markdown/children.js';
import { assertAwaited, assertKnownKeys } from './check-input.js';

interface TagSource {
  text: string;
  lines: LineIndex;
  registry: Registry;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Finds a value where it is not part of a longer word, so that `3` is not found in `13`. */
function findWord(text: string, word: string): number {
  if (word === '') return -1;
  let index = text.indexOf(word);
  const isInWord = (): boolean =>
    WORD_CHARACTER.test(text.charAt(index - 1) + text.charAt(index + word.length));
  while (index !== -1 && isInWord()) index = text.indexOf(word, index + 1);
  return index;
}

function getEnd(node: Content | undefined): Position | undefined {
  const end = node?.type === 'tag' ? node.end : node?.position?.end;
  return end && copyPosition(end);
}

/** Creates a tag as the `.mdoc` parser leaves one: its attributes have not been checked yet. */
export function buildTag(name: string, input: TagInput, source: TagSource): Tag {
  const { text, lines, registry } = source;
  if (!Number.isInteger(input?.at?.line) || !Number.isInteger(input.at.column)) {
    throw new Error(`createTag("${name}") needs "at", the line and column where the item starts.`);
  }
  assertKnownKeys('createTag', input, [
    'at',
    'end',
    'attributes',
    'attributeAt',
    'anchor',
    'aliases',
    'scope',
    'body',
    'inline',
  ]);
  assertAwaited('createTag', input.body);
  const at = copyPosition(input.at);
  const start = lines.offset(at);
  const lineBreak = text.indexOf('\n', start);
  const lineEnd = lines.at(lineBreak === -1 ? text.length : lineBreak);
  const body = [input.body ?? []].flat();
  const bodyEnd = getEnd(body.at(-1)) ?? lineEnd;
  const end = input.end ?? (comparePositions(bodyEnd, lineEnd) > 0 ? bodyEnd : lineEnd);

  const locateValue = (key: string, value: unknown): Position => {
    // A derived id may by chance be a word of the body, which does not declare it.
    const limit = key === registry.identityOf(name) ? lineEnd : end;
    const index = findWord(text.slice(start, lines.offset(limit)), String(toArray(value)[0] ?? ''));
    return index === -1 ? at : lines.at(start + index);
  };
  const given: Attributes = { ...input.attributes, scope: input.scope ?? input.attributes?.scope };
  const [attributes, attributeAt]: [Attributes, Tag['attributeAt']] = [{}, {}];
  for (const key in given) {
    if (given[key] === undefined) continue;
    attributes[key] = given[key];
    attributeAt[key] = input.attributeAt?.[key] ?? locateValue(key, given[key]);
  }
  return {
    type: 'tag',
    name,
    key: 0,
    attributes,
    attributeAt,
    children: toBlockContent(body),
    scope: 'both',
    inline: input.inline ?? false,
    at,
    end,
    ...(input.anchor && { anchor: input.anchor }),
    ...(input.aliases && { aliases: [...input.aliases] }),
  };
}
