import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import { scalarToText, toArray } from '../../core/json.js';

const TAG_FOLDER = 'tag/';

export function getTagGuideId(name: string): string {
  return TAG_FOLDER + name;
}

/**
 * Returns the name of the tag that a guide documents, or undefined if the guide is not a tag's
 * page.
 */
export function getDocumentedTagName(guide: Document): string | undefined {
  const isPage = guide.type === INSTRUCTION_TYPE && guide.id.startsWith(TAG_FOLDER);
  return isPage ? guide.id.slice(TAG_FOLDER.length) : undefined;
}

/**
 * Returns `tag` for a tag's page. Any other guide has the `type` in its front matter, or else the
 * kind that its folder implies. A `workflow` is also an MCP prompt.
 */
export function getGuideKind(guide: Document): string {
  if (getDocumentedTagName(guide) !== undefined) return 'tag';
  const folders = guide.id.split('/').slice(0, -1);
  const written = scalarToText(guide.meta.type);
  if (written) return written;
  if (folders.includes('workflows')) return 'workflow';
  return folders.includes('fragments') ? 'fragment' : 'guide';
}

/** Accepts a guide's ref, its path under `instructions/` or its file name, and returns the ref. */
export function toGuideRef(written: string): string {
  const path = written.replace(/^(starspec|instructions)\//, '').replace(/(\.tag)?\.mdoc$/, '');
  return `${INSTRUCTION_TYPE}/${path}`;
}

/** Returns the entries of `requires` as they were written. */
export function getRequiredGuides(guide: Document): string[] {
  return toArray(guide.meta.requires).flatMap((entry) =>
    (scalarToText(entry) ?? JSON.stringify(entry)).split(/[\s,]+/).filter(Boolean),
  );
}
