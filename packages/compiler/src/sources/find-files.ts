import { readdirSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import glob from 'fast-glob';

/** fast-glob's `**` does not match these, so it would leave out a folder that has one in its name. */
const LINE_BREAK = /[\n\r\u2028\u2029]/;

/**
 * Finds all but the folders under a folder, without following links or entering hidden folders,
 * `node_modules` and those that `isIgnored` accepts. A folder that cannot be opened counts as empty.
 */
export function findFiles(folder: string, isIgnored: (path: string) => boolean): glob.Entry[] {
  const unmatched: glob.Entry[] = [];
  // The folders are filtered as they are opened. With `ignore`, fast-glob would still enter some.
  const readFolder = (inner: string, options?: { withFileTypes: true }): unknown[] => {
    const path = relative(folder, inner).replaceAll(sep, '/');
    const name = basename(path);
    if (path && (name.startsWith('.') || name === 'node_modules' || isIgnored(path))) return [];
    const entries = readdirSync(inner, { ...options, withFileTypes: true });
    return entries.filter((entry) => {
      if (!LINE_BREAK.test(entry.name)) return true;
      const own = path ? `${path}/${entry.name}` : entry.name;
      if (!entry.isDirectory()) unmatched.push({ name: entry.name, path: own, dirent: entry });
      else {
        for (const found of findFiles(join(inner, entry.name), (each) =>
          isIgnored(`${own}/${each}`),
        ))
          unmatched.push({ ...found, path: `${own}/${found.path}` });
      }
      return false;
    });
  };
  const matched = glob.sync('**', {
    cwd: folder,
    dot: true,
    objectMode: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    unique: false,
    fs: { readdirSync: readFolder as glob.FileSystemAdapter['readdirSync'] },
  });
  return [...matched.filter(({ dirent }) => !dirent.isDirectory()), ...unmatched];
}
