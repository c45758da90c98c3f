// Resolves a reference to an artifact. The reference is a path from the project root or from the
// file, a `type/id`, or a bare slug.
import { posix } from 'node:path';
import { splitRef, type Document } from '../../../core/document.js';
import type { Target } from '../../../core/edge.js';
import { addTo, groupBy } from '../../../core/order.js';
import { getOutline } from '../../../core/outline.js';
import { joinProjectPath, resolvePathFrom } from '../../../core/paths.js';
import type { Reference } from '../../../core/reference.js';
import type { Resolution, Resolver } from '../../../core/resolver.js';
import type { Spec } from '../../../core/spec.js';
import { prependArticle } from '../../../core/words.js';
import { resolveAnchor, resolveDocument } from '../../../graph/resolve-document.js';
import { findFileTarget } from '../../../graph/resolve-file.js';
import { suggestTarget, toUnresolvedRef } from '../../../graph/unresolved.js';
import { splitFileName } from '../readers/file-name.js';
import { isSourcePath } from '../readers/link-text.js';

/** A slug is a document's id, or else the name of its file. */
function indexDocumentsBySlug(spec: Spec): Map<string, Document[]> {
  const index = groupBy(spec.documents, ({ id }) => id);
  for (const document of spec.documents) {
    const { stem } = splitFileName(document.path, spec.registry);
    if (stem !== document.id) addTo(index, stem, document);
  }
  return index;
}

function indexDocumentsByFileName(spec: Spec): Map<string, Document[]> {
  return groupBy(spec.documents, ({ path }) => posix.basename(path).toLowerCase());
}

function getCandidatePaths(name: string, from: Document, { config }: Spec): string[] {
  const fromFile = resolvePathFrom(from.path, name);
  const candidatePaths =
    name.startsWith('.') && /^\.\.?\//.test(name)
      ? [fromFile, joinProjectPath(name)]
      : [
          joinProjectPath(name),
          fromFile,
          ...config.artifactDirs.map((dir) => joinProjectPath(dir, name)),
        ];
  return candidatePaths.filter((path) => path !== undefined);
}

function locate(
  name: string,
  { types }: Reference,
  from: Document,
  spec: Spec,
): Target | undefined {
  if (!name.includes('/') && !isSourcePath(name) && types) {
    const named = spec.memo(indexDocumentsBySlug).get(name) ?? [];
    const found = types.flatMap((type) => named.filter((each) => each.type === type))[0];
    if (found) return getOutline(found).self;
    // A bare slug is looked up as a file name only if it has an extension.
    if (!name.includes('.')) return undefined;
  }
  const byRef = spec.document(name);
  if (byRef) return getOutline(byRef).self;
  for (const path of getCandidatePaths(name, from, spec)) {
    const target = findFileTarget(path, spec);
    if (target) return target;
  }
  return undefined;
}

function describeWrongType(found: Document, { text, types = [], missing }: Reference): Resolution {
  const wanted = prependArticle(types[0] ?? 'document');
  return {
    problem: {
      code: 'wrong-ref-type',
      message: `"${text}" is ${prependArticle(found.type)}, where ${wanted} is expected.`,
      hint: `Name ${wanted}, or move it under a "${found.type}" key.`,
      ...(missing === 'warning' && { severity: missing }),
    },
  };
}

function describeWrongCase(name: string, actual: string, found: Document): Resolution {
  return toUnresolvedRef(`"${name}" is in the wrong letter case.`, {
    hint: `Write "${actual}".`,
    fix: { from: name, to: actual },
    hintScope: found.reach,
  });
}

function describeMissingSlug(
  name: string,
  reference: Reference,
  from: Document,
  spec: Spec,
): Resolution {
  const { types = [] } = reference;
  const candidates = types.flatMap((type) => spec.ofType(type));
  const caseVariant = candidates.find(({ id }) => id.toLowerCase() === name.toLowerCase());
  if (caseVariant) return describeWrongCase(name, caseVariant.id, caseVariant);
  const other = spec
    .memo(indexDocumentsBySlug)
    .get(name)
    ?.find((each) => each !== from);
  if (other) return describeWrongType(other, reference);
  const byId = new Map(candidates.map((each) => [each.id, getOutline(each).self]));
  return toUnresolvedRef(
    `No ${types[0] ?? 'document'} is named "${name}".`,
    suggestTarget(name, byId, 'Give its id or its path.'),
  );
}

function describeMissingFile(
  name: string,
  { types }: Reference,
  from: Document,
  spec: Spec,
): Resolution {
  const candidatePaths = getCandidatePaths(name, from, spec);
  if (candidatePaths.length === 0) {
    return toUnresolvedRef(`"${name}" is outside the project.`, {
      hint: 'Give a path from the project root.',
    });
  }
  const sameNameFiles =
    spec.memo(indexDocumentsByFileName).get(posix.basename(name).toLowerCase()) ?? [];
  const caseVariant = sameNameFiles.find(({ path }) =>
    candidatePaths.some((candidatePath) => candidatePath.toLowerCase() === path.toLowerCase()),
  );
  if (caseVariant) return describeWrongCase(name, caseVariant.path, caseVariant);
  const message = `There is no file "${name}".`;
  const moved = sameNameFiles.find(
    (each) => each !== from && (!types || types.includes(each.type)),
  );
  if (moved) {
    const fix = { from: name, to: moved.path };
    return toUnresolvedRef(message, {
      hint: `Did you mean "${moved.path}"?`,
      fix,
      hintScope: moved.reach,
    });
  }
  // Only the file names are compared, since paths in one folder are all alike.
  const folders = new Set(candidatePaths.map((candidatePath) => posix.dirname(candidatePath)));
  const siblings = spec.documents.filter(({ path }) => folders.has(posix.dirname(path)));
  const byName = new Map(
    siblings.map((each) => [posix.basename(each.path), getOutline(each).self]),
  );
  return toUnresolvedRef(
    message,
    suggestTarget(
      posix.basename(name),
      byName,
      'Give a path from the project root, or from this file.',
    ),
  );
}

export const resolveArtifact: Resolver = (reference, document, spec) => {
  const { types, missing } = reference;
  const [name, anchor] = splitRef(reference.text.replaceAll('\\', '/'));
  const target = locate(name, reference, document, spec);
  const found = target?.document;
  if (missing === 'ignore') {
    // A value such as `src/` is more often a setting than a link.
    if (target && !found && spec.source.kind(target.path) === 'folder') return {};
    return target && found !== document
      ? { target: (found && resolveAnchor(found, anchor).target) ?? target }
      : {};
  }
  if (target && !found) return { target };
  if (found) {
    if (types && !types.includes(found.type)) return describeWrongType(found, reference);
    // A JSON pointer names a place in the file that has no anchor.
    return resolveAnchor(found, anchor?.startsWith('/') ? undefined : anchor);
  }
  const [, type = '', rest = ''] = /^([\w-]+)[/:](.+)/.exec(name) ?? [];
  if (spec.registry.typeNamed(type) && !/\/|\.[a-z]+$/i.test(rest))
    return resolveDocument(reference, document, spec);
  if (spec.config.mode === 'journal') return {};
  const isPath = name.includes('/') || isSourcePath(name);
  return (isPath ? describeMissingFile : describeMissingSlug)(name, reference, document, spec);
};
