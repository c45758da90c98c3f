import type { Tag } from '../../core/tag.js';
import { formatSeries, prependArticle } from '../../core/words.js';
import { isKnownTag, type ExtractionState } from './extraction-state.js';

interface RootInfo {
  /** The name of this document's root tag. */
  rootName: string;
  /** Whether the tag is a second root, in a type that has only one. */
  extraRoot: boolean;
}

/**
 * Reports a tag that is not allowed in its parent. A tag outside the root counts as a child of the
 * root.
 */
export function checkParent(
  tag: Tag,
  parent: Tag | undefined,
  { rootName, extraRoot }: RootInfo,
  reading: ExtractionState,
): void {
  const { name, at } = tag;
  const { registry, report } = reading;
  const parents = registry.tags.get(name)?.parents;
  const fail = (message: string, hint: string): void =>
    report({ code: 'misplaced-tag', at, message, hint });
  if (extraRoot)
    return fail(
      `The document has ${prependArticle(name)} tag already.`,
      'Move this one to a file of its own.',
    );
  if (!parents || parents.includes(parent?.name ?? rootName)) return;
  if (!parent && reading.rootless) return;
  if (parent && !isKnownTag(parent.name, reading)) return;

  const isRoot = parents.includes('document') && (registry.types.has(name) || name === 'tag');
  if (!parent && parents.includes('document') && (!isRoot || name === rootName)) return;
  if (!parent && isRoot) {
    const hint =
      name === 'tag'
        ? 'Move the file to instructions/tag/.'
        : `Write {% ${rootName} %}, or "type: ${name}" in the front matter.`;
    return fail(`The ${name} tag is the root of another type of document.`, hint);
  }
  const places = parents.filter((place) => place !== 'document');
  fail(
    `The ${name} tag cannot stand ${parent ? `in ${parent.name}` : `directly in ${prependArticle(rootName)} document`}.`,
    places.length > 0
      ? `Put it in ${formatSeries(places, 'or')}.`
      : 'Put it outside every other tag.',
  );
}
