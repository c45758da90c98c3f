import { createDiskSource, createMemorySource, getSourceFolders } from '@starspec/compiler/config';
import type { Config, Spec } from '@starspec/compiler/core';
import { Project } from '@starspec/compiler/project';

/**
 * Loads the project's files and any drafts. The package's guides are skipped, because they would
 * only cost time.
 */
export function loadSpecWithoutGuides(
  config: Config,
  drafts: Record<string, string> = {},
): Promise<Spec> {
  const source = createMemorySource(
    drafts,
    createDiskSource(config.root, getSourceFolders(config)),
  );
  return new Project(config, source, [], createMemorySource({})).load();
}
