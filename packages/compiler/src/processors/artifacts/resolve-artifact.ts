// A path from the root or from the file, `type/id`, or a bare slug.
import { posix } from 'node:path';
import { splitRef, type Document } from '../../core/document.js';
import type { Target } from '../../core/edge.js';
import { addTo, groupBy } from '../../core/order.js';
import { outlineOf } from '../../core/outline.js';
import { pathFrom, projectPath } from '../../core/paths.js';
import type { Reference } from '../../core/reference.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import type { Spec } from '../../core/spec.js';
import { withArticle } from '../../core/words.js';
import { miss, suggestTarget } from '../../graph/misses.js';
import { resolveAnchor, resolveDocument } from '../../graph/resolve-document.js';
import { fileTarget } from '../../graph/resolve-file.js';
import { splitName } from '../../readers/artifacts/file-name.js';
import { isSourcePath } from '../../readers/artifacts/link-text.js';

/** A slug is a document's id, or else the name of its file. */
function documentsBySlug(spec: Spec): Map<string, Document[]> {
  const index = groupBy(spec.documents, ({ id }) => id);
  for (const document of spec.documents) {
    const { stem } = splitName(document.path, spec.registry);
    if (stem !== document.id) addTo(index, stem, document);
  }
  return index;
}

function documentsByFileName(spec: Spec): Map<string, Document[]> {
  return groupBy(spec.documents, ({ path }) => posix.basename(path).toLowerCase());
}

function placesOf(name: string, from: Document, { config }: Spec): string[] {
  const fromFile = pathFrom(from.path, name);
  const places =
    name.startsWith('.') && /^\.\.?\//.test(name)
      ? [fromFile, projectPath(name)]
      : [projectPath(name), fromFile, ...config.artifactDirs.map((dir) => projectPath(dir, name))];
  return places.filter((path) => path !== undefined);
}

function locate(
  name: string,
  { types }: Reference,
  from: Document,
  spec: Spec,
): Target | undefined {
  if (!name.includes('/') && !isSourcePath(name) && types) {
    const named = spec.memo(documentsBySlug).get(name) ?? [];
    const found = types.flatMap((type) => named.filter((each) => each.type === type))[0];
    if (found) return outlineOf(found).self;
    // A file named like the slug is no match for it, unless it has an extension.
    if (!name.includes('.')) return undefined;
  }
  const byRef = spec.document(name);
  if (byRef) return outlineOf(byRef).self;
  for (const path of placesOf(name, from, spec)) {
    const target = fileTarget(path, spec);
    if (target) return target;
  }
  return undefined;
}

function wrongType(found: Document, { text, types = [], missing }: Reference): Resolution {
  const wanted = withArticle(types[0] ?? 'document');
  return {
    problem: {
      code: 'wrong-ref-type',
      message: `"${text}" is ${withArticle(found.type)}, where ${wanted} is expected.`,
      hint: `Name ${wanted}, or move it under a "${found.type}" key.`,
      ...(missing === 'warning' && { severity: missing }),
    },
  };
}

function otherCase(name: string, actual: string, found: Document): Resolution {
  return miss(`"${name}" is in the wrong letter case.`, {
    hint: `Write "${actual}".`,
    fix: { from: name, to: actual },
    hintScope: found.reach,
  });
}

function missingSlug(name: string, reference: Reference, from: Document, spec: Spec): Resolution {
  const { types = [] } = reference;
  const candidates = types.flatMap((type) => spec.ofType(type));
  const twin = candidates.find(({ id }) => id.toLowerCase() === name.toLowerCase());
  if (twin) return otherCase(name, twin.id, twin);
  const other = spec
    .memo(documentsBySlug)
    .get(name)
    ?.find((each) => each !== from);
  if (other) return wrongType(other, reference);
  const byId = new Map(candidates.map((each) => [each.id, outlineOf(each).self]));
  return miss(
    `No ${types[0] ?? 'document'} is named "${name}".`,
    suggestTarget(name, byId, 'Give its id or its path.'),
  );
}

function missingFile(name: string, { types }: Reference, from: Document, spec: Spec): Resolution {
  const places = placesOf(name, from, spec);
  if (places.length === 0) {
    return miss(`"${name}" is outside the project.`, {
      hint: 'Give a path from the project root.',
    });
  }
  const namesakes = spec.memo(documentsByFileName).get(posix.basename(name).toLowerCase()) ?? [];
  const twin = namesakes.find(({ path }) =>
    places.some((place) => place.toLowerCase() === path.toLowerCase()),
  );
  if (twin) return otherCase(name, twin.path, twin);
  const message = `There is no file "${name}".`;
  const moved = namesakes.find((each) => each !== from && (!types || types.includes(each.type)));
  if (moved) {
    const fix = { from: name, to: moved.path };
    return miss(message, { hint: `Did you mean "${moved.path}"?`, fix, hintScope: moved.reach });
  }
  // Only the file names are compared, since paths in one folder are all alike.
  const folders = new Set(places.map((place) => posix.dirname(place)));
  const siblings = spec.documents.filter(({ path }) => folders.has(posix.dirname(path)));
  const byName = new Map(siblings.map((each) => [posix.basename(each.path), outlineOf(each).self]));
  return miss(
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
    if (types && !types.includes(found.type)) return wrongType(found, reference);
    // A JSON pointer names a place in the file that has no anchor.
    return resolveAnchor(found, anchor?.startsWith('/') ? undefined : anchor);
  }
  const [, type = '', rest = ''] = /^([\w-]+)[/:](.+)/.exec(name) ?? [];
  if (spec.registry.typeNamed(type) && !/\/|\.[a-z]+$/i.test(rest))
    return resolveDocument(reference, document, spec);
  if (spec.config.mode === 'journal') return {};
  const isPath = name.includes('/') || isSourcePath(name);
  return (isPath ? missingFile : missingSlug)(name, reference, document, spec);
};
