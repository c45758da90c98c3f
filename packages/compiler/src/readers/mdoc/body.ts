// Reads the body of a file: tokenize, pair the tags, apply conditions and variables, build the tree.
import type { Content } from '../../core/tag.js';
import { createPlaceholders, type DefinitionTable } from '../extract/definitions.js';
import { EditedText } from './edited-text.js';
import { evaluateBody, type TagBoundary } from './evaluate-body.js';
import { tokenizeFile } from './find-tags.js';
import { readFragment } from './fragment.js';
import { pairTags, type TagElement } from './pairing.js';
import type { ProseContext } from './phrasing.js';
import type { ReadingState } from './reading-state.js';
import { convertListTable } from './table.js';
import { createTagNode } from './tag-node.js';
import { tokenizeBlocks, type Blocks } from './tokenizer.js';
import { TreeBuilder } from './tree-builder.js';
import { unwrapTag } from './unwrap.js';

function tokenizeEdited(
  edited: EditedText,
  start: number,
  boundaries: readonly TagBoundary[],
  { registry }: ReadingState,
): Blocks {
  const tags = new Map(boundaries.map(({ token }) => [edited.toEdited(token.start), token]));
  const offsets = [...tags.keys()];
  let next = 0;
  return tokenizeBlocks(edited.text, start, {
    registry,
    getTagAt: (offset) => tags.get(offset),
    findNextTag(offset) {
      while ((offsets[next] ?? Infinity) < offset) next++;
      return offsets[next];
    },
  });
}

function collectDefinitions({ tokens }: Blocks): DefinitionTable | undefined {
  const labels = tokens
    .filter(({ type }) => type === 'definition')
    .flatMap(({ meta }) => Object.keys(meta as DefinitionTable));
  return labels.length > 0 ? createPlaceholders(new Set(labels)) : undefined;
}

/**
 * Reads the text from the offset `start` on. The attributes of its tags are still as they were
 * written, and have not been checked.
 */
export function readBody(reading: ReadingState, start: number): Content[] {
  const span = { start, end: reading.text.length };
  const written = tokenizeFile(reading, start);
  const { edits, boundaries } = evaluateBody(span, pairTags(written.tags, reading), reading);
  const edited = new EditedText(written.blocks.text, edits);
  const blocks =
    edits.length > 0 ? tokenizeEdited(edited, start, boundaries, reading) : written.blocks;
  const context: ProseContext = {
    text: blocks.text,
    references: collectDefinitions(blocks),
    positionAt: (offset) => reading.lines.at(edited.toOriginal(offset)),
  };
  const toNodes = (element: TagElement, children: Content[], inline: boolean): Content[] => {
    const tag = createTagNode(element, children, inline, reading);
    if (tag.name === 'include') tag.children.unshift(...readFragment(tag, reading, readBody));
    else if (tag.name === 'table') tag.children = convertListTable(tag.children);
    else if (tag.name !== 'if') return [tag];
    return unwrapTag(tag, reading);
  };
  return new TreeBuilder({ span, blocks, edited, boundaries, context, reading, toNodes }).build();
}
