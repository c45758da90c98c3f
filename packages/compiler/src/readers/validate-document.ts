// Checks what a plugin's reader returns, because later stages trust a document's shape, and make
// output paths from its type and id.
import type { Problem } from '../core/diagnostic.js';
import { createDocument, type Document } from '../core/document.js';
import { isObject } from '../core/json.js';
import { FILE_START } from '../core/position.js';
import type { FileContext, SourceFile } from '../core/reader.js';
import { isScopeWord } from '../core/scope.js';
import { suggestCorrection } from '../core/suggest.js';
import { sanitiseId } from './syntax/naming.js';

function isListOf(value: unknown, test: (entry: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(test);
}

function isNode(node: unknown): boolean {
  if (!isObject(node) || typeof node.type !== 'string') return false;
  if (node.type !== 'tag') return node.children === undefined || isListOf(node.children, isNode);
  return (
    [node.attributes, node.attributeAt, node.at].every(isObject) && isListOf(node.children, isNode)
  );
}

function hasTextAndPosition(key: string): (entry: unknown) => boolean {
  return (entry) => isObject(entry) && typeof entry[key] === 'string' && isObject(entry.at);
}

function findInvalidField(document: Document, path: string): string | undefined {
  const { type, id, title, scope } = document;
  const checks = {
    type: typeof type === 'string',
    id: typeof id === 'string' && id.trim() !== '',
    title: typeof title === 'string',
    body: isListOf(document.body, isNode),
    anchors: isListOf(document.anchors, hasTextAndPosition('anchor')),
    references: isListOf(document.references, hasTextAndPosition('text')),
    tags: isListOf(document.tags ?? [], (tag) => typeof tag === 'string'),
    scope: scope === 'both' || isScopeWord(scope),
    ref: document.ref === `${type}/${id}`,
    path: document.path === path,
  };
  return Object.entries(checks).find(([, isValid]) => !isValid)?.[0];
}

function findProblem(
  document: Document,
  file: SourceFile,
  { registry }: FileContext,
): Problem | undefined {
  const field = findInvalidField(document, file.path);
  if (field) {
    const message = `The reader returned a document whose "${field}" is missing or not valid.`;
    const hint = 'Fix the reader: return what context.createDocument() returns.';
    return { code: 'internal-error', at: FILE_START, message, hint };
  }
  if (file.instruction) return undefined;
  const { type, id } = document;
  if (!registry.types.has(type)) {
    const declare = `Add defineDocumentType({ name: "${type}", … }) to the plugin's documentTypes.`;
    const { hint } = suggestCorrection(type, registry.types.keys(), '');
    const message = `The reader gave this file the type "${type}", which is not declared.`;
    return {
      code: 'unknown-type',
      at: FILE_START,
      message,
      hint: `${hint ?? ''} ${declare}`.trim(),
    };
  }
  const usable = sanitiseId(id, FILE_START, () => undefined);
  if (usable === id) return undefined;
  return {
    code: 'invalid-id',
    at: document.keyAt?.id ?? FILE_START,
    message: `The reader gave this file the id "${id}", which cannot stand in a reference or a path.`,
    hint: `Use an id such as "${usable}".`,
  };
}

/** Returns the document, or reports why it cannot be used. */
export function validateDocument(
  document: Document,
  file: SourceFile,
  context: FileContext,
): Document | undefined {
  const problem = findProblem(document, file, context);
  if (problem) return void context.report(problem);
  const { scope, reach = scope, scoped = scope !== 'both' } = document;
  return createDocument({ ...document, reach, scoped });
}
