import { appendFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { wrapWriteErrors } from '@starspec/compiler/config';
import { changeFiles, isWritable } from '../disk/change-files.js';
import { sanitiseForTerminal } from '../report/terminal.js';
import { readEditableFile, type Obstacle } from './editable-file.js';

/** Gives a file's new text from its old one, which is empty if there is no file yet. */
export type TextEdit = (text: string) => string | Obstacle;

/**
 * Reads and writes the files of a project that is being scaffolded, and prints each change on
 * standard output.
 */
export class ProjectFiles {
  constructor(readonly root: string) {}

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

  /** Creates or edits a file. One that cannot be edited safely is kept, with the reason. */
  update(path: string, edit: TextEdit, what: 'extended' | 'updated' = 'extended'): void {
    const file = readEditableFile(this.root, path);
    if ('obstacle' in file) return this.printChange('kept', path, file.obstacle);
    const { bytes, byteOrderMark, text } = file;
    const edited = edit(text);
    if (typeof edited !== 'string') return this.printChange('kept', path, edited.obstacle);
    if (!bytes) return this.create(path, edited);
    if (edited === text) return this.printChange('kept', path);
    if (!isWritable(resolve(this.root, path)))
      return this.printChange('kept', path, 'it is read-only; make it writable and run init again');
    const after = Buffer.from(byteOrderMark + edited);
    changeFiles(this.root, { edits: [{ path, before: bytes, after }] });
    this.printChange(edited.startsWith(text) ? 'extended' : what, path);
  }

  printChange(
    what: 'created' | 'extended' | 'updated' | 'kept' | 'found' | 'skipped',
    path: string,
    note?: string,
  ): void {
    process.stdout.write(
      `${what.padEnd(8)} ${sanitiseForTerminal(path)}${note ? ` (${note})` : ''}\n`,
    );
  }
}
