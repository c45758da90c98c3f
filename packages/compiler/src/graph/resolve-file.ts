import { posix } from 'node:path';
import { splitRef, type Document } from '../core/document.js';
import type { Target } from '../core/edge.js';
import { outlineOf } from '../core/outline.js';
import { pathFrom, projectPath } from '../core/paths.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import type { Spec } from '../core/spec.js';
import { miss, suggestTarget } from './misses.js';
import { resolveAnchor, resolveDocument } from './resolve-document.js';

/** The document at a path from the root, else the plain file or folder there. */
export function fileTarget(path: string, spec: Spec): Target | undefined {
  const document = spec.documentAt(path);
  if (document) return outlineOf(document).self;
  return spec.source.kind(path) && { ref: `file/${path}`, path, title: posix.basename(path) };
}

export function missingFile(written: string, from: Document, spec: Spec): Resolution {
  const path = pathFrom(from.path, written);
  if (path === undefined)
    return miss(`"${written}" is outside the project.`, {
      hint: 'Move the file into the project, or link to its web address.',
    });
  const folder = posix.dirname(path);
  const siblings = spec.source.kind(folder) === 'folder' ? spec.source.list(folder) : [];
  const candidates = new Map<string, Target>();
  for (const sibling of siblings.filter((each) => posix.dirname(each) === folder)) {
    const target = fileTarget(sibling, spec);
    if (target) candidates.set(posix.basename(sibling), target);
  }
  return miss(
    `There is no file "${written}".`,
    suggestTarget(posix.basename(path), candidates, `It was looked for at ${path}.`),
  );
}

function documentsBySlug(spec: Spec): Map<string, Document> {
  return new Map(spec.documents.map((document) => [spec.slugOf(document), document]));
}

/** The target of a Markdown link: `type/id`, a path, a page's URL, or `#item`. */
export const resolveLink: Resolver = (reference, document, spec) => {
  const [written, anchor] = splitRef(reference.text.replaceAll('\\', '/'));
  const name = written.replace(/\?.*/, '');
  if (name === '') return resolveAnchor(document, anchor);
  const named =
    spec.document(name) ?? spec.memo(documentsBySlug).get(/^\/(.*?)\/?$/.exec(name)?.[1] ?? '');
  if (named) return resolveAnchor(named, anchor);
  for (const path of [pathFrom(document.path, name), projectPath(name)]) {
    const target = path === undefined ? undefined : fileTarget(path, spec);
    if (target) return target.document ? resolveAnchor(target.document, anchor) : { target };
  }
  // The text has been decoded, so a `#` may be the `%23` of a file's name.
  const whole = anchor === undefined ? undefined : pathFrom(document.path, reference.text);
  const hashed = whole === undefined ? undefined : fileTarget(whole, spec);
  if (hashed) return { target: hashed };
  const looksLikeRef =
    /^[a-z-]+\/[^.]*$/i.test(name) || spec.registry.typeNamed(name.split('/')[0] ?? '');
  if (looksLikeRef) return resolveDocument(reference, document, spec);
  // A page or a source of the rest of the spec, which journal mode does not read.
  const type = spec.registry.typeNamed(/\.([\w-]+)\.mdoc$/i.exec(name)?.[1] ?? '');
  const isOther = /^\/[^.]*$/.test(name) || (type !== undefined && !type.journal);
  return isOther && spec.config.mode === 'journal' ? {} : missingFile(name, document, spec);
};
