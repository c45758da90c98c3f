import type { Spec } from '@starspec/compiler/core';
import { buildLibraryBundles } from '@starspec/compiler/project';
import { Library, listGoverningRequirements } from '@starspec/mcp';

/** Finds the requirements behind an item as `context` does, so that the commands agree with it. */
export function createRequirementFinder(spec: Spec): (item: string) => string[] {
  let library: Library | undefined;
  return (item) =>
    listGoverningRequirements(item, (library ??= new Library(buildLibraryBundles(spec))));
}
