// Reads what one file under a change's `specs/` adds, modifies, removes and renames.
import { slug } from 'github-slugger';
import type { ListItem } from 'mdast';
import { plainText } from '../../../core/plain-text.js';
import type { DocumentPart, TagInput } from '../../../core/reader.js';
import type { Reference } from '../../../core/reference.js';
import type { Content, Tag } from '../../../core/tag.js';
import { mapSections } from '../../../readers/sections.js';
import { toArtifactId } from '../../artifacts/index.js';
import { slugify, type UniqueIds } from '../markdown/ids.js';
import { getEnd, getStart, mapListItems, toItemBody } from '../markdown/nodes.js';
import type { DeltaKind } from './delta.js';
import { createRequirementTest, getDeltaKind, stripLabel } from './requirements.js';

/** What the deltas of one change have in common while they are read. */
export interface DeltaTargets {
  ids: UniqueIds;
  byTag: Map<Tag, Reference['capability']>;
}

/** A removal or a rename may be a bullet that quotes the heading. */
const QUOTED = /^(?:(FROM|TO) ?[:：] ?(?:#+ ?)?|#+ ?)(.+)/i;
const RENAME = /^FROM ?[:：] ?(?:#+ ?)?(.+?) (?:- )?TO ?[:：] ?(?:#+ ?)?(.+)/i;

export function readDeltas(
  nodes: readonly Content[],
  capability: string,
  source: DocumentPart,
  { ids, byTag }: DeltaTargets,
): Content[] {
  const feature = toArtifactId(capability);
  const toRef = (name: string): string => `feature/${feature}#${slugify(name)}`;
  const createDelta = (kind: DeltaKind, name: string, input: TagInput, newName?: string): Tag => {
    const id = ids.claim(slugify(`${feature} ${name}`), input.at);
    const attributes = { id, kind, label: newName ?? name, ref: toRef(name) };
    const tag = source.createTag('delta', { ...input, attributes, attributeAt: { ref: input.at } });
    const path = `openspec/specs/${capability}/spec.md`;
    byTag.set(tag, { path, name, ...(newName && { newRef: toRef(newName) }) });
    return tag;
  };

  const readRename = (blocks: readonly Content[], body: Content): Content[] | undefined => {
    const [, from, to] = RENAME.exec(plainText(blocks)) ?? [];
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!from || !to || !first || !last) return undefined;
    const input = { at: getStart(first), end: getEnd(last), body };
    return [createDelta('renamed', stripLabel(from), input, stripLabel(to))];
  };
  const readQuoted = (node: Content, kind: DeltaKind): Content[] => {
    if (kind === 'renamed' && node.type === 'paragraph') return readRename([node], node) ?? [node];
    if (node.type !== 'list') return [node];
    let paired: ListItem | undefined;
    return mapListItems(node, (item, index) => {
      if (item === paired) return [];
      const [, side, title] = QUOTED.exec(plainText(item.children.slice(0, 1))) ?? [];
      if (!title) return undefined;
      const input = { at: getStart(item), end: getEnd(item), body: item.children };
      if (kind === 'removed')
        return side ? undefined : [createDelta(kind, stripLabel(title), input)];
      const next = RENAME.test(plainText([item])) ? undefined : node.children[index + 1];
      const children = next ? [item, next] : [item];
      const renamed = readRename(children, { ...node, children });
      if (renamed) paired = next;
      return renamed;
    });
  };

  const isRequirement = createRequirementTest(nodes);
  const readSection = (body: readonly Content[], kind: DeltaKind): Content[] =>
    mapSections(body, 3, (section) => {
      if (!isRequirement(section)) return undefined;
      const { title, at } = section;
      const input = { at, aliases: [slug(title)], body: toItemBody(section.body) };
      return createDelta(kind, stripLabel(title), input);
    }).flatMap((node) =>
      kind === 'removed' || kind === 'renamed' ? readQuoted(node, kind) : node,
    );
  const withKinds = mapSections(nodes, 2, ({ heading, title, body }) => [
    heading,
    ...readSection(body, getDeltaKind(title) ?? 'added'),
  ]);
  // A change may hold the whole spec of a new capability, with no heading for the kind.
  return readSection(withKinds, 'added');
}
