import { posix } from 'node:path';
import {
  humanise,
  joinProjectPath,
  prependArticle,
  suggestCorrection,
  toKebabCase,
  UsageError,
} from '@starspec/compiler/base';
import type { Document, Spec } from '@starspec/compiler/core';
import { findCapabilityMembers } from '@starspec/compiler/processors';
import { ARTIFACT_TEMPLATES } from './artifact-templates.js';
import { resolveScaffoldKind, type ScaffoldKind } from './kinds.js';
import type { LinkedDocument } from './template.js';

export interface DraftFile extends LinkedDocument {
  text: string;
}

export interface DraftRequest {
  title?: string | undefined;
  for?: readonly string[] | undefined;
}

function assertValidId(id: string, type: string): void {
  const parts = id.replace(new RegExp(`^${toKebabCase(type)}[/:]`), '').split('.');
  const normalised = parts.map(toKebabCase).filter(Boolean).join('.');
  if (id !== '' && normalised === id) return;
  throw new UsageError(
    `"${id}" is not an id: lower-case words with hyphens between them.`,
    normalised ? `Write "${normalised}".` : 'Write one such as "export-data".',
  );
}

/** A Gherkin file may share its id with the `.mdoc` feature that it exercises. */
function assertIdAvailable(id: string, { type, template }: ScaffoldKind, spec: Spec): void {
  const isGherkin = (path: string): boolean => path.endsWith('.feature');
  const duplicate = spec.document(`${type}/${id}`);
  if (!duplicate || isGherkin(duplicate.path) !== isGherkin(template.suffix)) return;
  throw new UsageError(
    `${duplicate.ref} exists already, in ${duplicate.path}.`,
    'Choose another id.',
  );
}

function resolveLinkTarget(ref: string, spec: Spec): Document {
  const document =
    spec.document(ref) ?? spec.documentAt(joinProjectPath(ref) ?? ref.replaceAll('\\', '/'));
  if (document) return document;
  const refs = spec.documents.map((known) => known.ref);
  const { hint } = suggestCorrection(ref, refs, 'Give --for a document as type/id, or its path.');
  throw new UsageError(`There is no document "${ref}".`, hint);
}

/**
 * Once a project has a capability, an artifact outside every capability gets a warning. These
 * default links avoid it.
 */
function getCapabilityLinks(
  { type, artifact }: ScaffoldKind,
  given: LinkedDocument[],
  spec: Spec,
): LinkedDocument[] {
  const capabilities = spec.ofType('capability');
  if (type !== 'capability') {
    const joins = artifact && !given.some((link) => link.type === 'capability');
    return joins && capabilities.length === 1 ? [...capabilities] : [];
  }
  if (given.length > 0) return [];
  const members = new Set(
    capabilities.flatMap((capability) => findCapabilityMembers(capability, spec)),
  );
  return spec.documents.filter((each) => each.artifact && each.type !== type && !members.has(each));
}

/**
 * Returns the file for a new document, preceded by the files of any required documents that do not
 * exist yet.
 */
export function createDraftFiles(
  kind: ScaffoldKind,
  id: string,
  request: DraftRequest,
  spec: Spec,
): DraftFile[] {
  const { type, folder, template } = kind;
  assertValidId(id, type);
  assertIdAvailable(id, kind, spec);
  const title = request.title?.replace(/\s+/g, ' ').trim() || humanise(id);
  const given = [...new Set(request.for?.map((ref) => resolveLinkTarget(ref, spec)))];
  const links = [...given, ...getCapabilityLinks(kind, given, spec)];
  const prerequisites: DraftFile[] = [];
  const { needs } = template;
  if (needs && !links.some((link) => link.type === needs)) {
    const withSameId = spec.document(`${needs}/${id}`);
    const candidates = withSameId ? [withSameId] : spec.ofType(needs);
    if (candidates.length > 1) {
      throw new UsageError(
        `Say which ${needs} this ${type} is for.`,
        `Add --for and ${prependArticle(needs)}, such as: --for ${candidates[0]?.ref}`,
      );
    }
    if (candidates.length === 0) {
      const needed = resolveScaffoldKind(needs, ARTIFACT_TEMPLATES.has(needs), spec);
      prerequisites.push(...createDraftFiles(needed, id, { title }, spec));
    }
    links.push(...candidates, ...prerequisites.slice(-1));
  }
  const text = template.write({ type, id, title, links });
  const path = posix.join(folder, id + template.suffix);
  return [...prerequisites, { ref: `${type}/${id}`, type, id, path, text }];
}
