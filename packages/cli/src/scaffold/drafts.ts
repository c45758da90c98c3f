import { posix } from 'node:path';
import type { Document } from '@starspec/compiler/core/document.js';
import { projectPath } from '@starspec/compiler/core/paths.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { didYouMean } from '@starspec/compiler/core/suggest.js';
import { UsageError } from '@starspec/compiler/core/usage-error.js';
import { humanise, kebab, withArticle } from '@starspec/compiler/core/words.js';
import { membersOf } from '@starspec/compiler/processors/artifacts/chain.js';
import { ARTIFACT_TEMPLATES } from './artifact-templates.js';
import { kindNamed, type Kind } from './kinds.js';
import type { Linked } from './template.js';

export interface DraftFile extends Linked {
  text: string;
}

export interface Request {
  title?: string | undefined;
  for?: readonly string[] | undefined;
}

function refuseBadId(id: string, type: string): void {
  const parts = id.replace(new RegExp(`^${kebab(type)}[/:]`), '').split('.');
  const tidy = parts.map(kebab).filter(Boolean).join('.');
  if (id !== '' && tidy === id) return;
  throw new UsageError(
    `"${id}" is not an id: lower-case words with hyphens between them.`,
    tidy ? `Write "${tidy}".` : 'Write one such as "export-data".',
  );
}

/** A Gherkin file may share its id with the `.mdoc` feature that it exercises. */
function refuseTaken(id: string, { type, template }: Kind, spec: Spec): void {
  const isGherkin = (path: string): boolean => path.endsWith('.feature');
  const twin = spec.document(`${type}/${id}`);
  if (!twin || isGherkin(twin.path) !== isGherkin(template.suffix)) return;
  throw new UsageError(`${twin.ref} exists already, in ${twin.path}.`, 'Choose another id.');
}

function linkTo(ref: string, spec: Spec): Document {
  const document =
    spec.document(ref) ?? spec.documentAt(projectPath(ref) ?? ref.replaceAll('\\', '/'));
  if (document) return document;
  const refs = spec.documents.map((known) => known.ref);
  const { hint } = didYouMean(ref, refs, 'Give --for a document as type/id, or its path.');
  throw new UsageError(`There is no document "${ref}".`, hint);
}

/** Once a project has a capability, an artifact that is in none gets a warning. */
function capabilityLinks({ type, artifact }: Kind, given: Linked[], spec: Spec): Linked[] {
  const capabilities = spec.ofType('capability');
  if (type !== 'capability') {
    const joins = artifact && !given.some((link) => link.type === 'capability');
    return joins && capabilities.length === 1 ? [...capabilities] : [];
  }
  if (given.length > 0) return [];
  const held = new Set(capabilities.flatMap((capability) => membersOf(capability, spec)));
  return spec.documents.filter((each) => each.artifact && each.type !== type && !held.has(each));
}

/** The file for a new document, after those of any documents that it cannot do without. */
export function draftFiles(kind: Kind, id: string, request: Request, spec: Spec): DraftFile[] {
  const { type, folder, template } = kind;
  refuseBadId(id, type);
  refuseTaken(id, kind, spec);
  const title = request.title?.replace(/\s+/g, ' ').trim() || humanise(id);
  const given = [...new Set(request.for?.map((ref) => linkTo(ref, spec)))];
  const links = [...given, ...capabilityLinks(kind, given, spec)];
  const earlier: DraftFile[] = [];
  const { needs } = template;
  if (needs && !links.some((link) => link.type === needs)) {
    const namesake = spec.document(`${needs}/${id}`);
    const candidates = namesake ? [namesake] : spec.ofType(needs);
    if (candidates.length > 1) {
      throw new UsageError(
        `Say which ${needs} this ${type} is for.`,
        `Add --for and ${withArticle(needs)}, such as: --for ${candidates[0]?.ref}`,
      );
    }
    if (candidates.length === 0) {
      const needed = kindNamed(needs, ARTIFACT_TEMPLATES.has(needs), spec);
      earlier.push(...draftFiles(needed, id, { title }, spec));
    }
    links.push(...candidates, ...earlier.slice(-1));
  }
  const text = template.write({ type, id, title, links });
  const path = posix.join(folder, id + template.suffix);
  return [...earlier, { ref: `${type}/${id}`, type, id, path, text }];
}
