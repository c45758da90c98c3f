import type { Config } from '@starspec/compiler/core/config.js';
import { sourceFolders } from '@starspec/compiler/config/overlap.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { Project } from '@starspec/compiler/project.js';
import { diskSource } from '@starspec/compiler/sources/disk.js';
import { memorySource } from '@starspec/compiler/sources/memory.js';

/** The project's own files, and any drafts. The package's guides would only cost time. */
export function ownSpec(config: Config, drafts: Record<string, string> = {}): Promise<Spec> {
  const source = memorySource(drafts, diskSource(config.root, sourceFolders(config)));
  return new Project(config, source, [], memorySource({})).load();
}
