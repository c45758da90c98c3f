import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { formatAddition } from '../../disk/newlines.js';
import type { ProjectFiles } from '../project-files.js';

/** An import's path starts from the file that holds it. */
const IMPORTS = { 'CLAUDE.md': '@AGENTS.md', '.claude/CLAUDE.md': '@../AGENTS.md' };
const CODE = /^[ \t]*(```|~~~)[^]*?^[ \t]*\1|`[^`\n]*`/gm;

/** Claude Code does not follow an import inside code. */
function hasImport(text: string, line: string): boolean {
  const words = text.replace(CODE, ' ').split(/\s+/);
  return words.some((word) => word.replace(/^@\.\//, '@').replace(/[.,;:]$/, '') === line);
}

/** Many projects link one of the two names to the other, and a file must not import itself. */
function isAgentsFile(path: string, root: string): boolean {
  const [own, agents] = [path, 'AGENTS.md']
    .map((each) => resolve(root, each))
    .map((file) => existsSync(file) && statSync(file, { bigint: true }));
  return !!own && !!agents && own.ino === agents.ino && own.dev === agents.dev;
}

/**
 * Claude Code passes over `AGENTS.md` where it finds a `CLAUDE.md`, and its older versions always
 * do, so that file has to import it.
 */
export function addClaudeImport(files: ProjectFiles): void {
  const present = Object.entries(IMPORTS).filter(([path]) => existsSync(resolve(files.root, path)));
  const done = present.find(
    ([path, line]) => isAgentsFile(path, files.root) || hasImport(files.read(path) ?? '', line),
  );
  if (done) return files.printChange('kept', done[0]);
  const [path, line] = present[0] ?? ['CLAUDE.md', IMPORTS['CLAUDE.md']];
  files.update(path, (text) => text + formatAddition(`${line}\n`, text));
}
