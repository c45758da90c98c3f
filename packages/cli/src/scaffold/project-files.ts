import { appendFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { replaceFiles, writing } from '@starspec/compiler/output/disk.js';
import { printable } from '../report/terminal.js';

/** The files of a project that is being scaffolded. Each change is said on standard output. */
export class ProjectFiles {
  constructor(private readonly root: string) {}

  /** A link that leads nowhere counts, since writing would go through it. */
  has(path: string): boolean {
    return writing(path, () => !!lstatSync(resolve(this.root, path), { throwIfNoEntry: false }));
  }

  read(path: string): string | undefined {
    try {
      return readFileSync(resolve(this.root, path), 'utf8');
    } catch {
      return undefined;
    }
  }

  /** Whether the file was written. One that exists is left as it is. */
  createQuietly(path: string, content: string | Uint8Array): boolean {
    if (this.has(path)) return false;
    const file = resolve(this.root, path);
    writing(path, () => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, { flag: 'wx' });
    });
    return true;
  }

  create(path: string, content: string): void {
    this.say(this.createQuietly(path, content) ? 'created' : 'kept', path);
  }

  append(path: string, text: string): void {
    writing(path, () => appendFileSync(resolve(this.root, path), text));
    this.say('extended', path);
  }

  /** `content` holds all that the file held. */
  extend(path: string, content: string): void {
    replaceFiles(this.root, [{ path, content }]);
    this.say('extended', path);
  }

  say(what: 'created' | 'extended' | 'kept', path: string, note?: string): void {
    process.stdout.write(`${what.padEnd(8)} ${printable(path)}${note ? ` (${note})` : ''}\n`);
  }
}
