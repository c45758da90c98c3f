import type { Finding } from '../core/diagnostic.js';
import { getOutline } from '../core/outline.js';
import { comparePositions } from '../core/position.js';
import type { Scope } from '../core/scope.js';
import type { Spec } from '../core/spec.js';

/** Returns the scope of the text that a finding points at. */
export function getFindingScope(
  finding: Pick<Finding, 'file' | 'line' | 'column'>,
  spec: Spec,
): Scope {
  const document = spec.documentAt(finding.file);
  // The config and unreadable files are not known to be public, so only agents see their findings.
  if (!document || (document.broken && document.reach === 'internal')) return 'agent';
  if (!document.scoped) return 'both';
  const around = getOutline(document).items.filter(
    ({ tag }) =>
      !tag.at.file &&
      comparePositions(tag.at, finding) <= 0 &&
      comparePositions(finding, tag.end) < 0,
  );
  // The wrappers of one `if` all span it, so the innermost tag is the one that starts last.
  around.sort((a, b) => comparePositions(a.tag.at, b.tag.at));
  return around.at(-1)?.tag.scope ?? document.scope;
}
