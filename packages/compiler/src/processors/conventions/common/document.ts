// The steps that the conventions' readers share: opening a file's prose, and building its document.
import { posix } from 'node:path';
import { forEachNode } from '../../../core/ast-walker.js';
import type { ConventionOrigin } from '../../../core/conventions.js';
import { parseDate } from '../../../core/dates.js';
import type { Document } from '../../../core/document.js';
import { scalarToText } from '../../../core/json.js';
import { isInside } from '../../../core/paths.js';
import { FILE_START } from '../../../core/position.js';
import type { DocumentInput, DocumentPart, ReadContext, Reader } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { namingCodes } from '../../../core/codes.js';
import { humanise } from '../../../core/words.js';
import { removeUnusedPositions } from '../../../readers/syntax/unused-positions.js';
import { fence, heading } from '../../../render/elements.js';
import { toArtifactId } from '../../artifacts/index.js';
import { addCitations, type CitingFile } from '../citations/add-citations.js';
import type { Prose } from '../markdown/header.js';
import { demoteHeadings, getStart } from '../markdown/nodes.js';
import { repairMarkupSpaces } from '../markdown/spaces.js';

/** The file that is being read, with the same helpers as its parts have. */
export type MainFile = ReadContext & DocumentPart;

/** Makes an id of a file's path below a folder. */
export function toPathId(path: string, folder: string): string {
  return toArtifactId(path.slice(folder.length + 1).replace(/\.\w+$/, ''));
}

export function isInSourceFolder({ file, config }: MainFile): boolean {
  return [config.contentDir, ...config.artifactDirs].some((folder) => isInside(file.path, folder));
}

/** Reports a code fence that is never closed, since it hides every heading and task after it. */
function checkLastFence(
  nodes: readonly Content[],
  { file }: DocumentPart,
  { report }: MainFile,
): void {
  const last = nodes.at(-1);
  if (last?.type !== 'code' || !/^(?:#{2,4}|[-*] (?:\[.\]|\*\*\w+-\d))/m.test(last.value)) return;
  const text = file.text.slice(last.position?.start.offset).trimEnd();
  if (!/^(?:```|~~~)/.test(text) || /\n {0,3}(?:`{3,}|~{3,})$/.test(text)) return;
  report({
    code: 'unclosed-fence',
    at: getStart(last),
    message: 'This code fence is never closed, so the rest of the file is read as code.',
    hint: 'Close it, or remove the fence that is too many.',
  });
}

export async function readProse(main: MainFile, source: DocumentPart = main): Promise<Prose> {
  const { body: text, bodyAt } = source.readFrontMatter();
  const body = await source.parseMarkdown(repairMarkupSpaces(text), bodyAt);
  checkLastFence(body, source, main);
  return { body, anchors: [] };
}

/** Finds the first of these files that a folder has. Names are compared in any letter case. */
export function findFile(
  folder: string,
  names: readonly string[],
  { listFiles }: ReadContext,
): string | undefined {
  const files = listFiles(folder);
  return names
    .map((name) => files.find((path) => path.slice(folder.length + 1).toLowerCase() === name))
    .find((path) => path !== undefined);
}

/** Puts the content of a part under a heading of its own, and in the scope that it asks for. */
export function toPartSection(
  nodes: readonly Content[],
  part: DocumentPart,
  title?: string,
): Content[] {
  const { data, broken, bodyAt, body: text } = part.readFrontMatter();
  const { path, text: whole } = part.file;
  const hasTitle = nodes[0]?.type === 'heading' && nodes[0].depth === 1;
  const name = hasTitle ? undefined : (title ?? humanise(posix.parse(path).name));
  const frontMatter = whole
    .slice(0, whole.length - text.length)
    .replace(/^\s*---\n|\n?---\s*$/g, '');
  const body = [
    ...(name ? [heading(2, name)] : []),
    ...demoteHeadings(nodes),
    ...(frontMatter ? [fence(frontMatter, 'yaml')] : []),
  ];
  // Front matter that does not parse may have been meant to hide the file.
  const scope = broken && /^scope:/m.test(whole) ? 'internal' : scalarToText(data.scope);
  return scope
    ? [part.createTag('', { at: bodyAt, end: part.positionAt(whole.length), scope, body })]
    : body;
}

/** A link between quotation marks shows what to write somewhere else, and need not lead anywhere. */
function ignoreQuotedLinks({ body, references }: Document): void {
  if (!references.some(({ form }) => form === 'link')) return;
  forEachNode(body, (node) => {
    if (node.type !== 'paragraph') return;
    let isQuoted = false;
    for (const child of node.children) {
      if (child.type === 'text' && child.value.split('"').length % 2 === 0) isQuoted = !isQuoted;
      const reference = child.type === 'link' && references[child.data?.reference ?? -1];
      if (reference && isQuoted) reference.missing = 'ignore';
    }
  });
}

export interface ConventionInput extends Omit<DocumentInput, 'body'> {
  prose: Prose;
  convention: ConventionOrigin;
  fallbackId?: string;
  citing?: readonly CitingFile[];
}

export async function createConventionDocument(
  { prose, convention, fallbackId, citing = [], title, ...input }: ConventionInput,
  main: MainFile,
): Promise<Document> {
  // The page's title is its only heading of the first level.
  const body = prose.body.map((node): Content =>
    node.type === 'heading' && node.depth === 1 ? { ...node, depth: 2 } : node,
  );
  const { data } = main.readFrontMatter();
  // A date such as "2025-03-??" is kept as a detail, and is not reported.
  const date = scalarToText(data.date);
  const vagueDate = date && !parseDate(date) && { date: '', meta: { ...input.meta, dated: date } };
  const document = await main.createDocument({
    ...input,
    ...vagueDate,
    title: data.title === undefined ? title : undefined,
    body,
    freeIds: true,
  });
  ignoreQuotedLinks(document);
  for (const reference of document.references) {
    if (reference.form === 'link') reference.form = 'convention-link';
    // Another tool may give these keys of the front matter a meaning of its own.
    if (reference.kind === 'context' || reference.kind === 'domain') reference.missing = 'ignore';
  }
  for (const file of citing) addCitations(document, file);
  document.anchors.unshift(
    ...prose.anchors.map((anchor) => ({ ...anchor, scope: document.scope })),
  );
  removeUnusedPositions(document.body);
  return { ...document, convention, fallbackId };
}

/** Links a document to the one at a path, if there is one. */
export function linkToFile(document: Document, kind: string, path: string, at = FILE_START): void {
  const { references, scope } = document;
  references.push({ key: references.length, form: 'document-path', kind, text: path, at, scope });
}

/** Reads a file as the artifact that it would be in a source folder, without our naming rules. */
export async function readAsArtifact(
  reader: Reader,
  main: MainFile,
  origin: Pick<Document, 'convention' | 'fallbackId'>,
): Promise<Document | undefined> {
  const report: ReadContext['report'] = (problem) => {
    if (!(problem.code in namingCodes) && problem.code !== 'id-file-mismatch') main.report(problem);
  };
  const document = await reader.read(main.file, { ...main, report });
  return document && { ...document, ...origin };
}
