import { LineIndex } from '../../core/position.js';
import { getAttributePosition, type Content, type Tag } from '../../core/tag.js';
import { fence } from '../../render/elements.js';
import { readFrontMatter } from '../syntax/front-matter.js';
import { checkAttributes } from '../extract/attribute-values.js';
import type { ReadingState } from './reading-state.js';

/**
 * Reads the content that an `include` tag refers to. `read` is the function that also reads the
 * document's own body.
 */
export function readFragment(
  tag: Tag,
  reading: ReadingState,
  read: (fragment: ReadingState, start: number) => Content[],
): Content[] {
  checkAttributes(tag, reading);
  const at = getAttributePosition(tag, 'source');
  const name = reading.written.get(at)?.text ?? String(tag.attributes.source);
  if (!name) return [];
  if (reading.included) {
    reading.report({
      code: 'nested-include',
      at: tag.at,
      message: `"${name}" is not included, because this file is itself included.`,
      hint: 'Include both files where they are needed.',
    });
    return [];
  }
  const file = reading.readInstruction(name);
  if (!file) {
    reading.report({
      code: 'missing-include',
      at,
      message: `There is no fragment "${name}".`,
      hint: `Give the path of a file under ${reading.config.instructionsDir}/, without ".mdoc".`,
    });
    return [];
  }
  const { text, path } = file;
  const lines = new LineIndex(text, path);
  const { bodyStart } = readFrontMatter(text, lines, reading.report);
  const shown = tag.attributes.frontmatter === true && bodyStart > 0;
  const body = read({ ...reading, text, lines, included: true }, bodyStart);
  return shown ? [fence(text.slice(0, bodyStart).trim(), 'yaml'), ...body] : body;
}
