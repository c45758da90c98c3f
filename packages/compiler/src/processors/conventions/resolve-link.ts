import { splitRef } from '../../core/document.js';
import { getOutline } from '../../core/outline.js';
import type { Resolver } from '../../core/resolver.js';
import { resolvePathFrom } from '../../core/paths.js';
import { getReferenceFile } from '../../graph/resolve-file.js';
import { resolvePublishedLink } from '../../graph/resolve-published.js';

/** Editors and GitHub let a link name lines, as in `main.go:12` and `spec.md#L12-L20`. */
const LINE_SUFFIX = /(?::\d+(?:[-:]\d+)?|#L\d+(?:-L?\d+)?)$/;

/** Resolves a Markdown link that was written for GitHub or an editor, and not for StarSpec. */
export const resolveConventionLink: Resolver = (reference, document, spec) => {
  const text = reference.text.replace(LINE_SUFFIX, '');
  // On GitHub a path may leave the repository, as `../../issues/12` does.
  const path = resolvePathFrom(getReferenceFile(reference, document).path, splitRef(text)[0]);
  return path === undefined ? {} : resolvePublishedLink({ ...reference, text }, document, spec);
};

/** Resolves a link that a reader adds between two files. The other one need not exist. */
export const resolveDocumentPath: Resolver = ({ text }, _, spec) => {
  const document = spec.documentAt(text);
  return { target: document && getOutline(document).self };
};
