import { resolve } from 'node:path';
import ignore from 'ignore';
import { joinProjectPath } from '@starspec/compiler/base';
import {
  createDiskSource,
  getOutputLocations,
  readManifest,
  SITE_DIR,
  STATE_DIR,
} from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { formatAddition } from '../disk/newlines.js';
import type { ProjectFiles } from './project-files.js';

const FILE = '.gitignore';

/** Returns the output paths, except those where the project also keeps its own files. */
function listGeneratedPaths(config: Config): string[] {
  const owned = readManifest(config.root)?.files;
  const disk = createDiskSource(resolve(config.root));
  return [...getOutputLocations(config), SITE_DIR].filter((place) => {
    const present = disk.kind(place) === 'file' ? [place] : disk.list(place);
    const isAllGenerated = place === SITE_DIR || present.every((path) => owned?.has(path));
    return isAllGenerated && joinProjectPath(place) !== undefined;
  });
}

export function ignoreOutputs(config: Config, files: ProjectFiles): void {
  const before = files.read(FILE);
  const ignored = ignore().add(before ?? '');
  const missing = ['node_modules', STATE_DIR, ...listGeneratedPaths(config)].filter(
    (place) => !ignored.ignores(place) && !ignored.ignores(`${place}/page`),
  );
  if (missing.length === 0) return files.printChange('kept', FILE);
  // Ending the entry with `/*` lets a later line un-ignore a hand-written page:
  // `!/src/content/docs/about.mdx`.
  const entries = missing.map((place) => (place === config.docsDir ? `/${place}/*` : `/${place}`));
  const text = `# StarSpec\n${entries.join('\n')}\n`;
  if (before === undefined) return files.create(FILE, text);
  files.append(FILE, formatAddition(text, before));
}
