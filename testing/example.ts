import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadConfig } from '@starspec/compiler/config';
import { tempProject } from './cli.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The example's files by path, and the part of its config that they need. */
export async function exampleSources() {
  const paths = readdirSync(join(ROOT, 'content'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)).split(sep).join('/'))
    .sort();
  const { title, variables, taxonomy, categories } = (await loadConfig({ root: ROOT })).config;
  return {
    sources: Object.fromEntries(paths.map((path) => [path, readFileSync(join(ROOT, path))])),
    config: { title, variables, taxonomy, categories },
  };
}

/** Copies the example, with its config and its code, into a new project. */
export function copyExample(install?: string): string {
  const root = tempProject({}, install);
  for (const path of ['content', 'examples', 'starspec.config.js', 'starspec.lock']) {
    cpSync(join(ROOT, path), join(root, path), { recursive: true });
  }
  return root;
}
