import { isObject } from '../../core/json.js';
import { LineIndex } from '../../core/position.js';
import type { FileContext, ReadContext, SourceFile } from '../../core/reader.js';
import { readFrontMatter, type FrontMatter } from '../syntax/front-matter.js';
import { buildDocument } from './build-document.js';
import { buildTag } from './build-tag.js';

/** Binds the helpers to one file. Each does its work on first use, since most files need none. */
export function createReadContext(file: SourceFile, context: FileContext): ReadContext {
  const { text } = file;
  let lines: LineIndex | undefined;
  let frontMatter: FrontMatter | undefined;
  const getLines = (): LineIndex => (lines ??= new LineIndex(text));
  const getFrontMatter = (): FrontMatter =>
    (frontMatter ??= readFrontMatter(text, getLines(), context.report));
  return {
    ...context,
    positionAt: (offset) => getLines().at(offset),
    readFrontMatter() {
      const { data, broken, bodyStart } = getFrontMatter();
      return {
        data: isObject(data?.value) ? structuredClone(data.value) : {},
        broken,
        body: text.slice(bodyStart),
        bodyAt: getLines().at(bodyStart),
      };
    },
    async parseMarkdown(piece, at) {
      const { parseMarkdownAt } = await import('./markdown-piece.js');
      const source = piece ?? text.slice(getFrontMatter().bodyStart);
      // Without a position, the piece is taken to be the last place that has its text.
      const start = at ?? getLines().at(Math.max(0, text.lastIndexOf(source)));
      return parseMarkdownAt(source, start, getLines(), context.report);
    },
    createTag: (name, input) =>
      buildTag(name, input, { text, lines: getLines(), registry: context.registry }),
    createDocument(input) {
      const own = input.frontMatter === false ? undefined : getFrontMatter();
      return buildDocument(input, { file, lines: getLines(), frontMatter: own }, context);
    },
  };
}
