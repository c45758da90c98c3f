import { resolve } from 'node:path';
import ignore from 'ignore';
import type { Config } from '@starspec/compiler/core/config.js';
import { projectPath } from '@starspec/compiler/core/paths.js';
import { readManifest } from '@starspec/compiler/output/manifest.js';
import { outputPlaces, SITE_DIR, STATE_DIR } from '@starspec/compiler/output/places.js';
import { diskSource } from '@starspec/compiler/sources/disk.js';
import type { ProjectFiles } from './project-files.js';

const FILE = '.gitignore';

/** The outputs' places, less those where the project keeps files of its own. */
function generatedPlaces(config: Config): string[] {
  const owned = readManifest(config.root)?.files;
  const disk = diskSource(resolve(config.root));
  return [...outputPlaces(config), SITE_DIR].filter((place) => {
    const present = disk.kind(place) === 'file' ? [place] : disk.list(place);
    const onlyOurs = place === SITE_DIR || present.every((path) => owned?.has(path));
    return onlyOurs && projectPath(place) !== undefined;
  });
}

export function ignoreOutputs(config: Config, files: ProjectFiles): void {
  const before = files.read(FILE);
  const ignored = ignore().add(before ?? '');
  const missing = ['node_modules', STATE_DIR, ...generatedPlaces(config)].filter(
    (place) => !ignored.ignores(place) && !ignored.ignores(`${place}/page`),
  );
  if (missing.length === 0) return files.say('kept', FILE);
  // With `/*`, a later line can take a hand-written page back: `!/src/content/docs/about.mdx`.
  const entries = missing.map((place) => (place === config.docsDir ? `/${place}/*` : `/${place}`));
  const text = `# StarSpec\n${entries.join('\n')}\n`;
  if (before === undefined) return files.create(FILE, text);
  const newline = before.includes('\r\n') ? '\r\n' : '\n';
  const gap = before === '' ? '' : before.endsWith('\n') ? '\n' : '\n\n';
  files.append(FILE, `${gap}${text}`.replaceAll('\n', newline));
}
