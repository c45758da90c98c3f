import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { wrapWriteErrors } from './disk.js';
import { STATE_DIR } from './locations.js';
import { hashContent } from './manifest.js';
import { retryWhileBusy } from './retry.js';

/**
 * Locks expire because the owner may be on another machine, or its process id may have been reused.
 */
const EXPIRY_MS = 60_000;
const LOCK_FILE_NAME = /^(\d+)\.([\w-]+)\.lock$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Whether a file is the lock of a running process. A stale lock is removed. */
function isActiveLock(folder: string, name: string, host: string): boolean {
  const [, pid, from] = LOCK_FILE_NAME.exec(name) ?? [];
  if (pid === undefined) return false;
  const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Math.abs(Date.now() - made) < EXPIRY_MS && (from !== host || isRunning(Number(pid)))) {
    return true;
  }
  retryWhileBusy(() => rmSync(join(folder, name), { force: true }));
  return false;
}

/**
 * Runs `act` while no other process writes this project's outputs. Each process creates a lock file
 * under its own name and proceeds only if it sees no other, so removing a stale lock cannot race
 * with an active one.
 */
export async function runWithOutputLock<T>(root: string, act: () => T): Promise<T> {
  const folder = join(root, STATE_DIR);
  const host = hashContent(hostname());
  const own = `${process.pid}.${host}.lock`;
  for (;;) {
    const acquired = wrapWriteErrors(STATE_DIR, () => {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, own), '');
      return !readdirSync(folder).some((name) => name !== own && isActiveLock(folder, name, host));
    });
    try {
      if (acquired) return act();
    } finally {
      retryWhileBusy(() => rmSync(join(folder, own), { force: true }));
    }
    await setTimeout(10 + Math.random() * 60);
  }
}
