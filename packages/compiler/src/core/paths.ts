import { posix } from 'node:path';

/** Joins and tidies a path from the project root. Undefined when it leaves the project. */
export function projectPath(...parts: string[]): string | undefined {
  const path = posix.join(...parts.map((part) => part.replaceAll('\\', '/'))).replace(/\/$/, '');
  const escapes = path === '..' || path.startsWith('../') || /^(\/|[a-z]:)/i.test(path);
  return escapes || path === '' || path.includes('\0') ? undefined : path.normalize('NFC');
}

/** A path written in `file`: from the root when it starts with a slash, else from the file. */
export function pathFrom(file: string, written: string): string | undefined {
  if (/^[/\\]/.test(written)) return projectPath('.', written);
  // A source folder may lie beside the root (`--content ../spec`). Its files stay within it.
  const [home = ''] = /^(?:\.\.\/)+[^/]+\//.exec(file) ?? [];
  const path = projectPath(posix.dirname(file.slice(home.length)), written);
  return path === undefined ? undefined : home + path;
}

export function isInside(path: string, folder: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}
