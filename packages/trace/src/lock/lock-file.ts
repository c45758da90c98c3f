import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareCodes } from '@starspec/compiler/base';
import { replaceFiles } from '@starspec/compiler/config';
import type { Finding, TraceState } from '@starspec/compiler/core';
import { decodeLeniently, getSystemErrorCode } from '../common/file-text.js';
import { toTraceFinding } from '../common/findings.js';

export const LOCK_FILE = 'starspec.lock';
/** Version 2 adds `code` and `links`. */
const VERSION = 2;
const HASH = '[\\da-f]{16}';
const LINK = `[^\\s,]+=${HASH}`;
const ENTRY = new RegExp(
  `^(\\S+#\\S+)(?=\\s)(?:\\s+wording=(${HASH}))?(?:\\s+code=(${HASH}(?:,${HASH})*))?` +
    `(?:\\s+links=(${LINK}(?:,${LINK})*))?(?:\\s+baseline=(failing|untraced|implemented|tested))?$`,
);
const RESTORE_HINT =
  'Restore the file from version control, or delete it and run "starspec accept".';

export interface LockEntry {
  /** The fingerprint that was accepted. */
  wording?: string | undefined;
  /** The fingerprints of the marked declarations, if no passing test covered them. */
  code?: readonly string[] | undefined;
  /** The fingerprint of each item that the requirement linked to, by its ref. */
  links?: ReadonlyMap<string, string> | undefined;
  /** The state that the gate lets pass. */
  baseline?: TraceState | undefined;
  line?: number;
}

export type Lock = ReadonlyMap<string, LockEntry>;

/** An invalid lock gives one finding and no entries, because a partly read lock would mislead. */
export interface LockReadResult {
  lock: Lock;
  readError?: Finding;
}

function rejectLock(
  line: number,
  message: string,
  hint: string,
  code = 'invalid-lock',
): LockReadResult {
  const readError = toTraceFinding(LOCK_FILE, { code, at: { line, column: 1 }, message, hint });
  return { lock: new Map(), readError };
}

function parseLink(link: string): [ref: string, hash: string] {
  const split = link.lastIndexOf('=');
  return [link.slice(0, split).replace(/%2[05C]/g, decodeURIComponent), link.slice(split + 1)];
}

/** Returns what follows the ref on an entry's line. */
export function formatEntryFields({ wording, code, links, baseline }: LockEntry): string {
  // The anchor of a contract's operation may hold any character.
  const linked = [...(links ?? [])].map(
    ([ref, hash]) => `${ref.replace(/[ ,%]/g, encodeURIComponent)}=${hash}`,
  );
  const fields = { wording, code: code?.join(), links: linked.sort(compareCodes).join(), baseline };
  return Object.entries(fields)
    .flatMap(([name, value]) => (value ? `${name}=${value}` : []))
    .join(' ');
}

export function parseLock(text: string): LockReadResult {
  const rows = text.split('\n').map((row, index) => ({ row: row.trim(), line: index + 1 }));
  const conflict = rows.find(({ row }) => /^(<{7}|={7}|>{7}|\|{7})/.test(row));
  if (conflict) {
    const hint =
      'Delete the conflict markers and keep one line for each requirement. Then run "starspec trace".';
    return rejectLock(conflict.line, 'The lock holds an unfinished merge.', hint, 'merge-conflict');
  }
  const [first, ...entries] = rows.filter(({ row }) => row && !row.startsWith('#'));
  const version = /^version\s+([1-9]\d*)$/.exec(first?.row ?? '')?.[1];
  if (!first || !version) {
    return rejectLock(first?.line ?? 1, 'The lock does not start with its version.', RESTORE_HINT);
  }
  if (Number(version) > VERSION) {
    const message = `The lock is version ${version}, and this release reads up to version ${VERSION}.`;
    return rejectLock(first.line, message, 'Upgrade StarSpec.');
  }

  const lock = new Map<string, LockEntry>();
  for (const { row, line } of entries) {
    const [, ref, wording, code, links, state] = ENTRY.exec(row) ?? [];
    if (!ref) return rejectLock(line, 'This line is not an entry of the lock.', RESTORE_HINT);
    const entry: LockEntry = {
      wording,
      code: code?.split(','),
      links: links ? new Map(links.split(',').map(parseLink)) : undefined,
      baseline: state as TraceState | undefined,
      line,
    };
    const duplicate = lock.get(ref);
    if (duplicate && formatEntryFields(duplicate) !== formatEntryFields(entry)) {
      const message = `${ref} is listed twice, here and on line ${duplicate.line ?? 1}.`;
      return rejectLock(line, message, 'Delete either line. Then run "starspec trace".');
    }
    lock.set(ref, entry);
  }
  return { lock };
}

/** Git treats changes to adjacent lines as a conflict, so an empty line separates the entries. */
export function formatLock(lock: Lock): string {
  const lines = [...lock]
    .sort(([a], [b]) => compareCodes(a, b))
    .flatMap(([ref, entry]) => {
      const fields = formatEntryFields(entry);
      return fields ? `\n${ref} ${fields}\n` : [];
    });
  // A lock that needs nothing newer stays readable for a teammate's older release.
  const isVersion1 = [...lock.values()].every(({ code, links }) => !code?.length && !links?.size);
  const header = `# Written by "starspec accept". Commit this file.\nversion ${isVersion1 ? 1 : VERSION}\n`;
  return header + lines.join('');
}

export function readLock(root: string): LockReadResult {
  try {
    return parseLock(decodeLeniently(readFileSync(join(root, LOCK_FILE))));
  } catch (error) {
    if (getSystemErrorCode(error) === 'ENOENT') return { lock: new Map() };
    return rejectLock(1, `The lock cannot be opened (${getSystemErrorCode(error)}).`, RESTORE_HINT);
  }
}

/** Replaces the file atomically, so that an interrupted run leaves the old lock intact. */
export function writeLock(root: string, lock: Lock): void {
  replaceFiles(root, [{ path: LOCK_FILE, content: formatLock(lock) }]);
}
