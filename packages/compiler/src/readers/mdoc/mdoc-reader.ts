import { posix } from 'node:path';
import { createDocument, INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import { isObject } from '../../core/json.js';
import { MAX_DEPTH } from '../../core/limits.js';
import { plainText } from '../../core/plain-text.js';
import { LineIndex, type Position } from '../../core/position.js';
import type { ReadContext, Reader, SourceFile } from '../../core/reader.js';
import { humanise } from '../../core/words.js';
import { scopeInText } from '../file-scope.js';
import { readFrontMatter } from '../front-matter.js';
import { readHeader } from '../header.js';
import { readBody } from './body.js';
import { identify } from './document-header.js';
import { extract } from './extract.js';
import { TooDeep, type Reading } from './reading.js';

/** A guide without a title takes its first heading, which its page then need not repeat. */
function titleGuide(guide: Document): void {
  const [first] = guide.body;
  const leads = first?.type === 'heading' && first.depth === 1;
  guide.title = leads ? plainText(guide.body.splice(0, 1)) : humanise(posix.basename(guide.id));
}

/** Items without a root get one where it has checks to run, as a flow's has. */
function supplyRoot(
  document: Document,
  at: Position,
  end: Position,
  { registry }: ReadContext,
): void {
  const { type: name, body: children } = document;
  const names = children.flatMap((node) => (node.type === 'tag' ? node.name : []));
  const needsNothing = registry.attributesOf(name).every(({ required }) => !required);
  if (!registry.tags.get(name)?.parse || !needsNothing || names.includes(name)) return;
  if (!names.some((each) => registry.tags.get(each)?.parents?.includes(name))) return;
  const bare = { key: 0, attributes: {}, attributeAt: {}, scope: 'both', inline: false } as const;
  document.body = [{ type: 'tag', name, children, at, end, ...bare }];
}

async function read(file: SourceFile, context: ReadContext): Promise<Document | undefined> {
  const { path, text, instruction } = file;
  const lines = new LineIndex(text);
  const frontMatter = readFrontMatter(text, lines, context.report);
  const { fields, references } = readHeader(frontMatter.data, context.report);
  const identity = instruction
    ? { type: INSTRUCTION_TYPE, id: instruction, title: fields.title ?? '' }
    : identify(fields, frontMatter, file, context);
  if (!identity) return undefined;

  const document = createDocument({ ...fields, ...identity, path, format: 'mdoc' });
  document.references = references.map((each, key) => ({ ...each, key, scope: 'both' }));
  // Front matter that is never closed has no end to stop at.
  if (frontMatter.broken)
    document.scope = scopeInText(text.slice(0, Math.max(frontMatter.bodyStart, 2000)));
  // What a guide calls its type (workflow, fragment) is a kind of guide.
  if (instruction && fields.type) document.meta.type = fields.type;
  const written = frontMatter.data?.value;
  const frontmatter = { ...(isObject(written) ? written : {}), ...identity };
  const variables = { ...context.config.variables, frontmatter };
  const reading: Reading = { ...context, text, lines, variables, written: new Map() };
  try {
    document.body = readBody(reading, frontMatter.bodyStart);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    const message = `The file nests deeper than the limit of ${MAX_DEPTH} levels.`;
    const hint = 'Close the tags that are open, or flatten its tags, lists or quotations.';
    context.report({ code: 'limit-exceeded', at: error.at, message, hint });
    // Its root was not read, and could have kept it from either audience.
    return { ...document, broken: true, scope: 'internal', reach: 'internal', scoped: true };
  }
  if (!document.title) titleGuide(document);
  supplyRoot(document, lines.at(frontMatter.bodyStart), lines.at(text.length), context);
  await extract(document, instruction?.startsWith('tag/') ? 'tag' : document.type, reading);
  return document;
}

export const mdocReader: Reader = { extensions: ['.mdoc'], read };
