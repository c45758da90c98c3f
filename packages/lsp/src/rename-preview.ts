// Reads the spec as it will be after a rename, before any file is changed.
import { groupBy } from '@starspec/compiler/base';
import { createMemorySource } from '@starspec/compiler/config';
import { getOutline, joinRef, type Source, type Spec } from '@starspec/compiler/core';
import { Project } from '@starspec/compiler/project';
import type { Snapshot } from './snapshot.js';
import type { Replacement } from './workspace-edit.js';

export interface RenamePreview {
  before: Spec;
  after: Spec;
  /** The new ref of each document and item whose ref changes, by its old one. */
  refs: ReadonlyMap<string, string>;
  /** Each edited file, by the path that it has before it is moved. */
  texts: ReadonlyMap<string, { before: string; after: string }>;
  /** The new path of each file that is moved, by its old one. */
  moves: ReadonlyMap<string, string>;
}

type FileChanges = Pick<RenamePreview, 'texts' | 'moves'>;

function createRenamedSource(source: Source, { texts, moves }: FileChanges): Source {
  const paths = [...new Set([...texts.keys(), ...moves.keys()])];
  const files = paths.map(
    (path) => [moves.get(path) ?? path, texts.get(path)?.after ?? source.read(path)] as const,
  );
  return createMemorySource(Object.fromEntries(files), {
    list: (folder, ignore) => source.list(folder, ignore).filter((path) => !moves.has(path)),
    read: (path) => (moves.has(path) ? createMemorySource({}) : source).read(path),
    kind: (path) => (moves.has(path) ? undefined : source.kind(path)),
  });
}

function loadRenamedSpec(before: Spec, project: Project, changes: FileChanges): Promise<Spec> {
  const renamed = new Project(before.config, createRenamedSource(before.source, changes));
  // Only the files that the rename touches have to be parsed again.
  for (const [path, result] of project.results) renamed.results.set(path, result);
  renamed.invalidate([...changes.texts.keys(), ...[...changes.moves].flat()]);
  return renamed.load({ guides: before.instructions.length > 0 ? 'all' : 'needed' });
}

/**
 * A rename adds and removes nothing, so each item is paired with the one in the same place. That
 * also finds the refs that follow from the id, such as those of a requirement's criteria.
 */
function pairRefs(before: Spec, after: Spec, moves: RenamePreview['moves']): Map<string, string> {
  const pairs = before.documents.flatMap((old): [string, string | undefined][] => {
    const renamed = after.documentAt(moves.get(old.path) ?? old.path);
    if (!renamed || renamed === old) return [];
    const { items } = getOutline(renamed);
    return [
      [old.ref, renamed.ref],
      ...old.anchors.map(({ anchor }, index): [string, string] => [
        joinRef(old.ref, anchor),
        joinRef(renamed.ref, renamed.anchors[index]?.anchor),
      ]),
      // A tag wins over a heading of the same name, so the tags come last.
      ...getOutline(old).items.map(({ ref }, index): [string, string | undefined] => [
        ref,
        items[index]?.ref,
      ]),
    ];
  });
  return new Map(
    [...new Map(pairs)].flatMap(([from, to]) => (to && to !== from ? [[from, to]] : [])),
  );
}

export async function previewRename(
  { spots, newText, moves: moveList }: Replacement,
  snapshot: Snapshot,
  project: Project,
): Promise<RenamePreview> {
  const before = snapshot.spec;
  const moves = new Map(moveList);
  const texts = new Map(
    [...groupBy(spots, ({ path }) => path)].map(([path, spans]) => {
      const file = snapshot.text(path);
      return [path, { before: file.text, after: file.replace(spans, newText) }];
    }),
  );
  const after = await loadRenamedSpec(before, project, { texts, moves });
  return { before, after, refs: pairRefs(before, after, moves), texts, moves };
}
