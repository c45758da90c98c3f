import { appendFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { replaceFiles, wrapWriteErrors } from '@starspec/compiler/config';
import { sanitiseForTerminal } from '../report/terminal.js';

/**
 * Reads and writes the files of a project that is being scaffolded, and prints each change on
 * standard output.
 */
export class ProjectFiles {
  constructor(private readonly root: string) {}

  /** A dangling symlink counts as a file, because a write would follow it. */
  has(path: string): boolean {
    return wrapWriteErrors(
      path,
      () => !!lstatSync(resolve(this.root, path), { throwIfNoEntry: false }),
    );
  }

  read(path: string): string | undefined {
    try {
      return readFileSync(resolve(this.root, path), 'utf8');
    } catch {
      return undefined;
    }
  }

  /** Returns whether the file was written. An existing file is left unchanged. */
  createQuietly(path: string, content: string | Uint8Array): boolean {
    if (this.has(path)) return false;
    const file = resolve(this.root, path);
    wrapWriteErrors(path, () => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, { flag: 'wx' });
    });
    return true;
  }

  create(path: string, content: string): void {
    this.printChange(this.createQuietly(path, content) ? 'created' : 'kept', path);
  }

  append(path: string, text: string): void {
    wrapWriteErrors(path, () => appendFileSync(resolve(this.root, path), text));
    this.printChange('extended', path);
  }

  /** Replaces the file. `content` must include everything that the file held before. */
  extend(path: string, content: string): void {
    replaceFiles(this.root, [{ path, content }]);
    this.printChange('extended', path);
  }

  printChange(
    what: 'created' | 'extended' | 'kept' | 'found' | 'skipped',
    path: string,
    note?: string,
  ): void {
    process.stdout.write(
      `${what.padEnd(8)} ${sanitiseForTerminal(path)}${note ? ` (${note})` : ''}\n`,
    );
  }
}
