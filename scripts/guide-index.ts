// Writes the guides that list other guides, or derive from code. A test fails while they are out of date.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildComponentFragments, buildGuideIndexFiles } from '@starspec/compiler/processors';
import { openProject } from '@starspec/compiler/project';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const [path, text] of buildComponentFragments()) {
  writeFileSync(join(root, 'instructions', path), text);
}

// The indexes list one another, so one that is new is only listed in a second round.
for (let round = 0; round < 2; round++) {
  const { instructions, registry } = await (await openProject({ root })).load();
  for (const [path, text] of buildGuideIndexFiles(instructions, registry)) {
    const file = join(root, 'instructions', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
