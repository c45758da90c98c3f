import { posix } from 'node:path';
import { splitRef, type Document } from '../core/document.js';
import type { Target } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import { joinProjectPath, resolvePathFrom } from '../core/paths.js';
import type { Reference } from '../core/reference.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import type { Spec } from '../core/spec.js';
import { resolveAnchor, resolveDocument } from './resolve-document.js';
import { suggestTarget, toUnresolvedRef } from './unresolved.js';

/** Returns the document at a path from the root, or else the plain file or folder there. */
export function findFileTarget(path: string, spec: Spec): Target | undefined {
  const document = spec.documentAt(path);
  if (document) return getOutline(document).self;
  return spec.source.kind(path) && { ref: `file/${path}`, path, title: posix.basename(path) };
}

/** Returns the files directly in a folder, by name. */
function listFolderTargets(spec: Spec, folder: string): Map<string, Target> {
  const paths = spec.source.kind(folder) === 'folder' ? spec.source.list(folder) : [];
  const targets = new Map<string, Target>();
  for (const path of paths.filter((each) => posix.dirname(each) === folder)) {
    const target = findFileTarget(path, spec);
    if (target) targets.set(posix.basename(path), target);
  }
  return targets;
}

/** Returns the file that a reference is written in, which may be a part of its document. */
export function getReferenceFile(
  { at }: Reference,
  { path, parts }: Document,
): Pick<Document, 'path'> {
  return { path: parts?.find((part) => part === at.file) ?? path };
}

export function explainMissingFile(
  written: string,
  from: Pick<Document, 'path'>,
  spec: Spec,
): Resolution {
  const path = resolvePathFrom(from.path, written);
  if (path === undefined)
    return toUnresolvedRef(`"${written}" is outside the project.`, {
      hint: 'Move the file into the project, or link to its web address.',
    });
  const candidates = spec.memo(listFolderTargets, posix.dirname(path));
  return toUnresolvedRef(
    `There is no file "${written}".`,
    suggestTarget(posix.basename(path), candidates, `It was looked for at ${path}.`),
  );
}

function indexDocumentsBySlug(spec: Spec): Map<string, Document> {
  return new Map(spec.documents.map((document) => [spec.slugOf(document), document]));
}

/** Resolves a Markdown link, which may be `type/id`, a path, a page's URL or `#item`. */
export const resolveLink: Resolver = (reference, document, spec) => {
  const [written, anchor] = splitRef(reference.text.replaceAll('\\', '/'));
  const name = written.replace(/\?.*/, '');
  if (name === '') return resolveAnchor(document, anchor);
  const slug = /^\/(.*?)\/?$/.exec(name)?.[1];
  const named = spec.document(name) ?? (slug && spec.memo(indexDocumentsBySlug).get(slug));
  if (named) return resolveAnchor(named, anchor);
  const from = getReferenceFile(reference, document);
  for (const path of [resolvePathFrom(from.path, name), joinProjectPath(name)]) {
    const target = path === undefined ? undefined : findFileTarget(path, spec);
    if (target) return target.document ? resolveAnchor(target.document, anchor) : { target };
  }
  // The text has been decoded, so a `#` may be the `%23` of a file's name.
  const whole = anchor === undefined ? undefined : resolvePathFrom(from.path, reference.text);
  const hashed = whole === undefined ? undefined : findFileTarget(whole, spec);
  if (hashed) return { target: hashed };
  const looksLikeRef =
    /^[a-z-]+\/[^.]*$/i.test(name) || spec.registry.typeNamed(name.split('/')[0] ?? '');
  if (looksLikeRef) return resolveDocument(reference, document, spec);
  // The link may point at a page or source file that journal mode does not read, which is not an
  // error.
  const type = spec.registry.typeNamed(/\.([\w-]+)\.mdoc$/i.exec(name)?.[1] ?? '');
  const isOther = /^\/[^.]*$/.test(name) || (type !== undefined && !type.journal);
  return isOther && spec.config.mode === 'journal' ? {} : explainMissingFile(name, from, spec);
};
