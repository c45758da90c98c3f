import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { slug } from 'github-slugger';
import { forEachNode, forEachTag } from '../../core/ast-walker.js';
import type { Report } from '../../core/diagnostic.js';
import { createDocument, STATUSES, type Document } from '../../core/document.js';
import { isObject, type JsonObject } from '../../core/json.js';
import { plainText } from '../../core/plain-text.js';
import { FILE_START, type LineIndex, type Position } from '../../core/position.js';
import type { DocumentInput, FileContext, SourceFile } from '../../core/reader.js';
import { intersectScopes, isScopeWord } from '../../core/scope.js';
import type { Content } from '../../core/tag.js';
import { humanise } from '../../core/words.js';
import { extractTags } from '../extract/extract.js';
import { addImplicitRoot } from '../extract/implicit-root.js';
import { guessScopeFromText } from '../syntax/file-scope.js';
import type { FrontMatter } from '../syntax/front-matter.js';
import { readHeader, type Header } from '../syntax/header.js';
import { resolveDocumentId } from '../syntax/naming.js';
import type { DataPath, ParsedData } from '../syntax/yaml.js';
import { assertAwaited, assertKnownKeys } from './check-input.js';

interface DocumentSource {
  file: SourceFile;
  lines: LineIndex;
  frontMatter: FrontMatter | undefined;
  parts: string[];
}

const HEADER_FIELDS = [
  'id',
  'title',
  'status',
  'description',
  'domain',
  'category',
  'author',
  'date',
  'tags',
  'context',
] as const;

/** Reads the front matter with the given fields laid over it, so that both are checked alike. */
function mergeHeader(input: DocumentInput, own: ParsedData | undefined, report: Report): Header {
  const written = isObject(own?.value) ? own.value : {};
  const given: JsonObject = { ...input.meta };
  for (const key of HEADER_FIELDS) {
    const value = input[key];
    // A value that only repeats the front matter keeps its position there.
    if (value === undefined || isDeepStrictEqual(value, written[key])) continue;
    given[key] = Array.isArray(value) ? [...value] : String(value);
  }
  const getSource = ([key = '']: DataPath): ParsedData | undefined =>
    Object.hasOwn(given, key) ? undefined : own;
  const getGivenAt = ([key = '']: DataPath): Position => input.keyAt?.[key] ?? FILE_START;
  const merged: ParsedData = {
    value: { ...written, ...given },
    keyAt: (path) => getSource(path)?.keyAt(path) ?? getGivenAt(path),
    valueAt: (path) => getSource(path)?.valueAt(path) ?? getGivenAt(path),
    written: (path) => getSource(path)?.written(path),
  };
  const header = readHeader(merged, report);
  // An id that is written nowhere has no position, or an editor would rename other text.
  if (given.id !== undefined && !input.keyAt?.id) delete header.fields.keyAt.id;
  return header;
}

/** Returns the text of a leading `#` heading, unless removing it would lose a link or a tag. */
function getLeadingTitle([first]: readonly Content[]): string | undefined {
  if (first?.type !== 'heading' || first.depth !== 1) return undefined;
  let isPlain = true;
  forEachNode([first], ({ type }) => {
    if (['link', 'image', 'tag'].includes(type)) isPlain = false;
  });
  return (isPlain && plainText([first])) || undefined;
}

/** Builds a reader's document, and runs the extraction that a `.mdoc` file gets. */
export async function buildDocument(
  input: DocumentInput,
  { file, lines, frontMatter, parts }: DocumentSource,
  context: FileContext,
): Promise<Document> {
  const { path, text } = file;
  const { scope = 'both', freeIds } = input;
  assertKnownKeys('createDocument', input, [
    'type',
    'body',
    ...HEADER_FIELDS,
    'meta',
    'keyAt',
    'scope',
    'freeIds',
    'frontMatter',
  ]);
  assertAwaited('createDocument', input.body);
  if (typeof input.type !== 'string' || !Array.isArray(input.body)) {
    throw new Error('createDocument needs a "type", and a "body" that is a list.');
  }
  if (isObject(input.context))
    throw new Error(
      'The "context" of createDocument is a list of refs. Context rules belong to the type.',
    );
  if (scope !== 'both' && !isScopeWord(scope)) {
    throw new Error(`"${scope}" is not a scope. Give createDocument public, agent or internal.`);
  }
  const { fields, references } = mergeHeader(input, frontMatter?.data, context.report);
  const stem = posix.basename(path).replace(/(\.[a-z-]+)?\.\w+$/i, '');
  const id = resolveDocumentId(fields, { stem, checksName: !freeIds }, context.report);
  const leadingTitle = getLeadingTitle(input.body);
  const title = fields.title ?? leadingTitle ?? humanise(id);
  const document = createDocument({
    ...fields,
    type: context.registry.typeNamed(input.type)?.name ?? input.type,
    id,
    title,
    status: STATUSES.find((each) => each === fields.status?.toLowerCase()) ?? fields.status,
    path,
    ...(parts.length > 0 && { parts }),
    format: 'md',
    // Front matter that does not parse may have been meant to hide the file.
    scope: frontMatter?.broken ? intersectScopes([scope, guessScopeFromText(text)]) : scope,
    // The page shows the title itself.
    body: input.body.slice(title === leadingTitle ? 1 : 0),
    references: references.map((each, key) => ({ ...each, key, scope: 'both' })),
  });
  addImplicitRoot(document, lines.at(frontMatter?.bodyStart ?? 0), lines.at(text.length), context);
  const state = { ...context, written: new Map(), freeIds, rootless: true };
  await extractTags(document, document.type, state);
  const anchor = slug(title);
  if (title === leadingTitle && !findAnchors(document).has(anchor)) {
    const { line, column } = input.body[0]?.position?.start ?? FILE_START;
    const at = { line, column };
    document.anchors.unshift({ anchor, kind: 'title', title, at, scope: document.scope });
  }
  return document;
}

function findAnchors({ body, anchors }: Document): Set<string | undefined> {
  const found = new Set<string | undefined>(anchors.map(({ anchor }) => anchor));
  forEachTag(body, ({ anchor }) => found.add(anchor));
  return found;
}
