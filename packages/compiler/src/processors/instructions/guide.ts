import { INSTRUCTION_TYPE, type Document } from '../../core/document.js';
import { listOf, textOfScalar } from '../../core/json.js';

const TAG_FOLDER = 'tag/';

export function tagGuideId(name: string): string {
  return TAG_FOLDER + name;
}

/** The name of the tag that a guide is the page of. */
export function tagNameOf(guide: Document): string | undefined {
  const isPage = guide.type === INSTRUCTION_TYPE && guide.id.startsWith(TAG_FOLDER);
  return isPage ? guide.id.slice(TAG_FOLDER.length) : undefined;
}

/** The front matter's `type`, else what the folder says. A `workflow` is also an MCP prompt. */
export function kindOf(guide: Document): string {
  if (tagNameOf(guide) !== undefined) return 'tag';
  const folders = guide.id.split('/').slice(0, -1);
  const written = textOfScalar(guide.meta.type);
  if (written) return written;
  if (folders.includes('workflows')) return 'workflow';
  return folders.includes('fragments') ? 'fragment' : 'guide';
}

/** The ref of a guide, from that ref, from its path under `instructions/` or from its file. */
export function guideRef(written: string): string {
  const path = written.replace(/^(starspec|instructions)\//, '').replace(/(\.tag)?\.mdoc$/, '');
  return `${INSTRUCTION_TYPE}/${path}`;
}

/** The entries of `requires`, as they were written. */
export function requiresOf(guide: Document): string[] {
  return listOf(guide.meta.requires).flatMap((entry) =>
    (textOfScalar(entry) ?? JSON.stringify(entry)).split(/[\s,]+/).filter(Boolean),
  );
}
