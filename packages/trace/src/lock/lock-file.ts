import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { locate, type Finding } from '@starspec/compiler/core/diagnostic.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import type { TraceState } from '@starspec/compiler/core/trace-state.js';
import { replaceFiles } from '@starspec/compiler/output/disk.js';
import { errorCode, textOf } from '../file-text.js';

export const LOCK_FILE = 'starspec.lock';
const VERSION = 1;
const HEADER = `# Written by "starspec accept". Commit this file.\nversion ${VERSION}\n`;
const ENTRY =
  /^(\S+#\S+)(?=\s)(?:\s+wording=([\da-f]{16}))?(?:\s+baseline=(failing|untraced|implemented|tested))?$/;
const RESTORE = 'Restore the file from version control, or delete it and run "starspec accept".';

export interface LockEntry {
  /** The fingerprint that was accepted. */
  wording?: string | undefined;
  /** The state that the gate lets pass. */
  baseline?: TraceState | undefined;
  line?: number;
}

export type Lock = ReadonlyMap<string, LockEntry>;

/** A lock with any fault gives one finding and no entries, since half a lock would mislead. */
export interface ReadLock {
  lock: Lock;
  fault?: Finding;
}

function faulty(line: number, message: string, hint: string, code = 'invalid-lock'): ReadLock {
  const fault = locate(LOCK_FILE, { code, at: { line, column: 1 }, message, hint });
  return { lock: new Map(), fault };
}

export function parseLock(text: string): ReadLock {
  const rows = text.split('\n').map((row, index) => ({ row: row.trim(), line: index + 1 }));
  const conflict = rows.find(({ row }) => /^(<{7}|={7}|>{7}|\|{7})/.test(row));
  if (conflict) {
    const hint =
      'Delete the conflict markers and keep one line for each requirement. Then run "starspec trace".';
    return faulty(conflict.line, 'The lock holds an unfinished merge.', hint, 'merge-conflict');
  }
  const [first, ...entries] = rows.filter(({ row }) => row && !row.startsWith('#'));
  const version = /^version\s+([1-9]\d*)$/.exec(first?.row ?? '')?.[1];
  if (!first || !version) {
    return faulty(first?.line ?? 1, 'The lock does not start with its version.', RESTORE);
  }
  if (Number(version) > VERSION) {
    const message = `The lock is version ${version}, and this release reads up to version ${VERSION}.`;
    return faulty(first.line, message, 'Upgrade StarSpec.');
  }

  const lock = new Map<string, LockEntry>();
  for (const { row, line } of entries) {
    const [, ref, wording, state] = ENTRY.exec(row) ?? [];
    if (!ref) return faulty(line, 'This line is not an entry of the lock.', RESTORE);
    const twin = lock.get(ref);
    if (twin && (twin.wording !== wording || twin.baseline !== state)) {
      const message = `${ref} is listed twice, here and on line ${twin.line ?? 1}.`;
      return faulty(line, message, 'Delete either line. Then run "starspec trace".');
    }
    lock.set(ref, { wording, baseline: state as TraceState | undefined, line });
  }
  return { lock };
}

/** Git calls changes to neighbouring lines a conflict, so an empty line parts the entries. */
export function formatLock(lock: Lock): string {
  const lines = [...lock]
    .filter(([, { wording, baseline }]) => wording ?? baseline)
    .sort(([a], [b]) => compareCodes(a, b))
    .map(([ref, { wording, baseline }]) =>
      [ref, wording && `wording=${wording}`, baseline && `baseline=${baseline}`]
        .filter(Boolean)
        .join(' '),
    );
  return HEADER + lines.map((line) => `\n${line}\n`).join('');
}

export function readLock(root: string): ReadLock {
  try {
    return parseLock(textOf(readFileSync(join(root, LOCK_FILE))));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { lock: new Map() };
    return faulty(1, `The lock cannot be opened (${errorCode(error)}).`, RESTORE);
  }
}

/** Replaces the file in one step, so that an interrupted run leaves the old lock whole. */
export function writeLock(root: string, lock: Lock): void {
  replaceFiles(root, [{ path: LOCK_FILE, content: formatLock(lock) }]);
}
