import { isAbsolute, relative, sep } from 'node:path';

/** Whether an absolute path is `folder` itself or is inside it. */
export function containsPath(folder: string, path: string): boolean {
  if (path.startsWith(folder + sep) && !path.includes('..')) return true;
  const relativePath = relative(folder, path);
  return relativePath !== '..' && !relativePath.startsWith(`..${sep}`) && !isAbsolute(relativePath);
}
