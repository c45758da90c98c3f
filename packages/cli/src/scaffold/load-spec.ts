import type { Config } from '@starspec/compiler/core/config.js';
import { getSourceFolders } from '@starspec/compiler/config/overlap.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { Project } from '@starspec/compiler/project.js';
import { createDiskSource } from '@starspec/compiler/sources/disk.js';
import { createMemorySource } from '@starspec/compiler/sources/memory.js';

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
