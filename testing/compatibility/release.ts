import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tempProject } from '../cli.js';

export const V1 = fileURLToPath(new URL('v1', import.meta.url));
export const BUNDLES = join(V1, 'bundles');
export const FEATURE = 'content/features/claim-packet.feature.mdoc';

/** What the release gave, from `v1/<name>.json`. */
export function frozen<T>(name: string): T {
  return JSON.parse(readFileSync(join(V1, `${name}.json`), 'utf8'));
}

/** A copy of the frozen project, which a test may change. */
export function projectCopy(): string {
  const root = tempProject();
  cpSync(join(V1, 'project'), root, { recursive: true });
  return root;
}

export function edit(root: string, path: string, from: string, to: string): void {
  const text = readFileSync(join(root, path), 'utf8');
  if (!text.includes(from)) throw new Error(`${path} does not hold "${from}".`);
  writeFileSync(join(root, path), text.replace(from, to));
}
