// Finds the source files that tasks name.
import { posix } from 'node:path';
import { addTo, groupBy } from '@starspec/compiler/base';
import { plainText, type Document, type Item, type Spec } from '@starspec/compiler/core';

const PATH_CHARACTERS = /[\w@.+[\]/-]+/g;

/** A task may give a path from a package's folder, which counts if only one file ends in it. */
function findFile(written: string, byName: ReadonlyMap<string, string[]>): string | undefined {
  const path = written.replace(/^\.\/|\.$/g, '');
  const files = byName.get(path.slice(path.lastIndexOf('/') + 1));
  if (!files) return undefined;
  const ending = files.filter((file) => file.endsWith(`/${path}`));
  return files.includes(path) ? path : ending.length === 1 ? ending[0] : undefined;
}

export function groupTasksByFile(
  tasks: readonly Item[],
  files: readonly string[],
): Map<string, Item[]> {
  const byName = groupBy(files, (file) => posix.basename(file));
  const byFile = new Map<string, Item[]>();
  for (const task of tasks) {
    const text = plainText(task.tag.children.filter(({ type }) => type !== 'tag'));
    const named = (text.match(PATH_CHARACTERS) ?? []).filter((word) => word.includes('.'));
    for (const file of new Set(named.flatMap((path) => findFile(path, byName) ?? [])))
      addTo(byFile, file, task);
  }
  return byFile;
}

/** Only finished tasks count, since the others have not touched their files yet. */
export function groupFeaturesByTaskFile(
  features: readonly Document[],
  files: readonly string[],
  spec: Spec,
): Map<string, Document[]> {
  const finished = features
    .flatMap((feature) => spec.items('task', feature))
    .filter(({ tag }) => tag.attributes.status === 'done');
  return new Map(
    [...groupTasksByFile(finished, files)].map(([file, tasks]) => [
      file,
      [...new Set(tasks.map(({ document }) => document))],
    ]),
  );
}
