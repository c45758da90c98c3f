import type { Report } from '../../core/diagnostic.js';
import { isObject } from '../../core/json.js';
import { LineIndex } from '../../core/position.js';
import type { FileContext, FileHelpers, ReadContext, SourceFile } from '../../core/reader.js';
import { readFrontMatter, type FrontMatter } from '../syntax/front-matter.js';
import { buildDocument } from './build-document.js';
import { buildTag } from './build-tag.js';
import type * as MarkdownPiece from './markdown-piece.js';

/** Each `import()` resolves its path again, which is slow beside the parsing of a short file. */
let markdownModule: typeof MarkdownPiece | undefined;

interface BoundFile {
  helpers: FileHelpers;
  getLines(): LineIndex;
  getFrontMatter(): FrontMatter;
}

/** Binds the helpers to one file. Each does its work on first use, since most files need none. */
function bindHelpers(file: SourceFile, context: FileContext, partPath?: string): BoundFile {
  let lines: LineIndex | undefined;
  let frontMatter: FrontMatter | undefined;
  const report: Report = (problem) =>
    context.report(partPath ? { ...problem, at: { ...problem.at, file: partPath } } : problem);
  const getLines = (): LineIndex => (lines ??= new LineIndex(file.text, partPath));
  const getFrontMatter = (): FrontMatter =>
    (frontMatter ??= readFrontMatter(file.text, getLines(), report));
  const helpers: FileHelpers = {
    positionAt: (offset) => getLines().at(offset),
    readFrontMatter() {
      const { data, broken, bodyStart } = getFrontMatter();
      return {
        data: isObject(data?.value) ? structuredClone(data.value) : {},
        broken,
        body: file.text.slice(bodyStart),
        bodyAt: getLines().at(bodyStart),
      };
    },
    async parseMarkdown(piece, at) {
      const { parseMarkdownAt } = (markdownModule ??= await import('./markdown-piece.js'));
      const source = piece ?? file.text.slice(getFrontMatter().bodyStart);
      // Without a position, the piece is taken to be the last place that has its text.
      const start = at ?? getLines().at(Math.max(0, file.text.lastIndexOf(source)));
      return parseMarkdownAt(source, start, getLines(), report);
    },
    createTag: (name, input) =>
      buildTag(name, input, { text: file.text, lines: getLines(), registry: context.registry }),
  };
  return { helpers, getLines, getFrontMatter };
}

export function createReadContext(file: SourceFile, context: FileContext): ReadContext {
  const { helpers, getLines, getFrontMatter } = bindHelpers(file, context);
  const parts = new Set<string>();
  return {
    ...context,
    ...helpers,
    readPart(path) {
      const text = context.readText(path, context.report);
      parts.add(path);
      if (text === undefined) return undefined;
      const part = { path, text };
      return { file: part, ...bindHelpers(part, context, path).helpers };
    },
    createDocument(input) {
      const frontMatter = input.frontMatter === false ? undefined : getFrontMatter();
      const source = { file, lines: getLines(), frontMatter, parts: [...parts] };
      return buildDocument(input, source, context);
    },
  };
}
