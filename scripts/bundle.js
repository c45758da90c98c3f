// Bundles the workspace packages and their libraries into lib/.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCode } from './bundle/code.js';
import { copyGrammars } from './bundle/grammars.js';
import { collectLicences } from './bundle/licences.js';
import { buildRankTables } from './bundle/rank-tables.js';
import { linkPackages, root } from './workspace.js';

linkPackages();

const [code, tables, grammars] = await Promise.all([
  bundleCode(),
  buildRankTables(),
  copyGrammars(),
]);
const files = new Map([...code.files, ...tables.files, ...grammars]);
files.set('LICENSES.txt', Buffer.from(collectLicences([...code.inputs, ...tables.inputs])));

// The compile cache tells builds apart by the names in lib/, so one name covers every file's bytes.
const hash = createHash('sha256');
for (const name of [...files.keys()].sort()) hash.update(name).update(files.get(name));
files.set(`build-${hash.digest('hex').slice(0, 16)}`, Buffer.alloc(0));

// A file that is up to date is left alone, since a test may be running it.
const lib = join(root, 'lib');
mkdirSync(lib, { recursive: true });
for (const [name, contents] of files) {
  const path = join(lib, name);
  if (!existsSync(path) || !readFileSync(path).equals(contents)) writeFileSync(path, contents);
}

// Chunks are named by content, so those of earlier builds would pile up.
for (const name of readdirSync(lib)) {
  if (name !== 'types' && !files.has(name)) rmSync(join(lib, name), { recursive: true });
}
