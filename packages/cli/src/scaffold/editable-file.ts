import { isUtf8 } from 'node:buffer';
import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { containsPath } from '@starspec/compiler/config';

/** Why a file is left as it is, and what its owner can do about that. */
export interface Obstacle {
  obstacle: string;
}

export interface EditableFile {
  /** Undefined if the file does not exist yet. */
  bytes?: Buffer;
  byteOrderMark: string;
  text: string;
}

const FILE_FOR_FOLDER = 'a file has the name of its folder; move that file';
const OBSTACLES: Record<string, string> = {
  ENOENT: 'a link on its path leads nowhere; fix the link',
  ELOOP: 'a link on its path loops; fix the link',
  ENOTDIR: FILE_FOR_FOLDER,
};

function describeObstacle(text: string): Obstacle {
  return { obstacle: `${text} and run init again` };
}

function findNearestEntry(path: string): string {
  return lstatSync(path, { throwIfNoEntry: false }) ? path : findNearestEntry(dirname(path));
}

/** Reads a file of the user's that `init` adds to, or says why that would not be safe. */
export function readEditableFile(root: string, path: string): EditableFile | Obstacle {
  const file = resolve(root, path);
  try {
    const nearest = findNearestEntry(file);
    // Other projects may share what a link leads to, and must not be told of this one's spec.
    if (!containsPath(realpathSync(root), realpathSync(nearest)))
      return describeObstacle('a link leads it out of the project; replace the link');
    const stats = statSync(nearest);
    if (nearest !== file)
      return stats.isDirectory()
        ? { byteOrderMark: '', text: '' }
        : describeObstacle(FILE_FOR_FOLDER);
    if (!stats.isFile()) return describeObstacle('it is not a file; move it');
    const bytes = readFileSync(file);
    if (!isUtf8(bytes) || bytes.includes(0))
      return describeObstacle('it is not UTF-8; save it as UTF-8');
    const text = bytes.toString();
    // Where git cannot make links, as on most Windows machines, it writes the target's path instead.
    if (/^[\w./-]+\.md$/.test(text))
      return describeObstacle('it is a link that git checked out as a file; restore the link');
    const byteOrderMark = text.startsWith('\ufeff') ? '\ufeff' : '';
    return { bytes, byteOrderMark, text: text.slice(byteOrderMark.length) };
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    return describeObstacle(OBSTACLES[code] ?? `it cannot be opened: ${code}; fix its permissions`);
  }
}
