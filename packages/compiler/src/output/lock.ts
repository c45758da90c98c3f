import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { writing } from './disk.js';
import { hashOf } from './manifest.js';
import { STATE_DIR } from './places.js';

/** For a holder on another machine, or one whose process id has been given to another program. */
const EXPIRY_MS = 60_000;
const CLAIM = /^(\d+)\.([\w-]+)\.lock$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Whether a file is the claim of a live run. That of a dead one is removed. */
function isLive(folder: string, name: string, host: string): boolean {
  const [, pid, from] = CLAIM.exec(name) ?? [];
  if (pid === undefined) return false;
  const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Math.abs(Date.now() - made) < EXPIRY_MS && (from !== host || isRunning(Number(pid)))) {
    return true;
  }
  rmSync(join(folder, name), { force: true });
  return false;
}

/**
 * Runs `act` while no other process writes this project's outputs. Each run files a claim under its
 * own name and goes on only if it sees no other, so clearing a dead claim cannot race with a live one.
 */
export async function exclusively<T>(root: string, act: () => T): Promise<T> {
  const folder = join(root, STATE_DIR);
  const host = hashOf(hostname());
  const own = `${process.pid}.${host}.lock`;
  for (;;) {
    const alone = writing(STATE_DIR, () => {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, own), '');
      return !readdirSync(folder).some((name) => name !== own && isLive(folder, name, host));
    });
    try {
      if (alone) return act();
    } finally {
      rmSync(join(folder, own), { force: true });
    }
    await setTimeout(10 + Math.random() * 60);
  }
}
