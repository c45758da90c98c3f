import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parsePlaceName } from '@starspec/compiler/core';

/**
 * As in a flag, a path is relative to the root, unless it exists only relative to the working
 * directory. Any other argument is returned as it is.
 */
export function resolvePathArgument(text: string, root = '.'): string {
  const { path } = parsePlaceName(text);
  return !existsSync(resolve(root, path)) && existsSync(path) ? resolve(text) : text;
}
