import { posix } from 'node:path';

/**
 * Joins and normalises a path from the project root. Returns undefined when the path leaves the
 * project.
 */
export function joinProjectPath(...parts: string[]): string | undefined {
  const path = posix.join(...parts.map((part) => part.replaceAll('\\', '/'))).replace(/\/$/, '');
  const escapes = path === '..' || path.startsWith('../') || /^(\/|[a-z]:)/i.test(path);
  return escapes || path === '' || path.includes('\0') ? undefined : path.normalize('NFC');
}

/**
 * Resolves a path written in `file`. A leading slash makes it relative to the root; otherwise it is
 * relative to the file.
 */
export function resolvePathFrom(file: string, written: string): string | undefined {
  if (/^[/\\]/.test(written)) return joinProjectPath('.', written);
  // A source folder may be outside the root (`--content ../spec`). Relative paths in its files must
  // stay inside that folder.
  const [outsideFolder = ''] = /^(?:\.\.\/)+[^/]+\//.exec(file) ?? [];
  const path = joinProjectPath(posix.dirname(file.slice(outsideFolder.length)), written);
  return path === undefined ? undefined : outsideFolder + path;
}

export function isInside(path: string, folder: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}
