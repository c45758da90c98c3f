import { isAbsolute, relative, sep } from 'node:path';

/** Whether an absolute path on disk is a folder or lies inside it. */
export function holds(folder: string, path: string): boolean {
  if (path.startsWith(folder + sep) && !path.includes('..')) return true;
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
