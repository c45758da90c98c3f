import { posix } from 'node:path';
import { createDocument, INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import { isObject } from '../../core/json.js';
import { MAX_DEPTH } from '../../core/limits.js';
import { plainText } from '../../core/plain-text.js';
import { LineIndex } from '../../core/position.js';
import { defineReader, type ReadContext, type SourceFile } from '../../core/reader.js';
import { humanise } from '../../core/words.js';
import { extractTags } from '../extract/extract.js';
import { addImplicitRoot } from '../extract/implicit-root.js';
import { guessScopeFromText } from '../syntax/file-scope.js';
import { readFrontMatter } from '../syntax/front-matter.js';
import { readHeader } from '../syntax/header.js';
import { readBody } from './body.js';
import { identifyDocument } from './document-header.js';
import { TooDeepError, type ReadingState } from './reading-state.js';

/**
 * Gives a title to a guide that has none. A leading heading becomes the title and is removed from
 * the body, so that the page does not repeat it.
 */
function setGuideTitle(guide: Document): void {
  const [first] = guide.body;
  const leads = first?.type === 'heading' && first.depth === 1;
  guide.title = leads ? plainText(guide.body.splice(0, 1)) : humanise(posix.basename(guide.id));
}

async function read(file: SourceFile, context: ReadContext): Promise<Document | undefined> {
  const { path, text, instruction } = file;
  const lines = new LineIndex(text);
  const frontMatter = readFrontMatter(text, lines, context.report);
  const { fields, references } = readHeader(frontMatter.data, context.report);
  const identity = instruction
    ? { type: INSTRUCTION_TYPE, id: instruction, title: fields.title ?? '' }
    : identifyDocument(fields, frontMatter, file, context);
  if (!identity) return undefined;

  const document = createDocument({ ...fields, ...identity, path, format: 'mdoc' });
  document.references = references.map((each, key) => ({ ...each, key, scope: 'both' }));
  // Front matter that is never closed has no known end, so at least 2,000 characters are searched
  // for a scope.
  if (frontMatter.broken)
    document.scope = guessScopeFromText(text.slice(0, Math.max(frontMatter.bodyStart, 2000)));
  // A guide's `type` (workflow, fragment) is a kind of guide, not a document type.
  if (instruction && fields.type) document.meta.type = fields.type;
  const written = frontMatter.data?.value;
  const frontmatter = { ...(isObject(written) ? written : {}), ...identity };
  const variables = { ...context.config.variables, frontmatter };
  const reading: ReadingState = { ...context, text, lines, variables, written: new Map() };
  try {
    document.body = readBody(reading, frontMatter.bodyStart);
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    const message = `The file nests deeper than the limit of ${MAX_DEPTH} levels.`;
    const hint = 'Close the tags that are open, or flatten its tags, lists or quotations.';
    context.report({ code: 'limit-exceeded', at: error.at, message, hint });
    // The root tag was not read and might have hidden the document from either audience, so the
    // document counts as internal.
    return { ...document, broken: true, scope: 'internal', reach: 'internal', scoped: true };
  }
  if (!document.title) setGuideTitle(document);
  addImplicitRoot(document, lines.at(frontMatter.bodyStart), lines.at(text.length), context);
  await extractTags(document, instruction?.startsWith('tag/') ? 'tag' : document.type, reading);
  return document;
}

export const mdocReader = defineReader({ extensions: ['.mdoc'], read });
