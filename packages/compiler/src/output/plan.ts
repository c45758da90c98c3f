import type { Config } from '../core/config.js';
import type { Finding } from '../core/diagnostic.js';
import type { FileContent } from '../core/output-file.js';
import { projectPath } from '../core/paths.js';
import { clash, foldPath, type ReadyFile } from './contents.js';
import { outputReader } from './disk.js';
import { hashOf, type Owned } from './manifest.js';
import { isOutputPath, SIDEBAR_FILE } from './places.js';
import { isGenerated } from './recognise.js';

export interface Plan {
  write: { path: string; content: FileContent }[];
  remove: string[];
  /** What StarSpec owns once the plan is carried out. */
  after: Map<string, Owned>;
  /** What it owns if the run is cut short at any point. */
  during: Map<string, Owned>;
  findings: Finding[];
}

/** Decides what to write and to remove. It only reads the disk. */
export function planOutputs(
  offered: readonly ReadyFile[],
  owned: ReadonlyMap<string, Owned>,
  config: Config,
): Plan {
  const plan: Plan = { write: [], remove: [], after: new Map(), during: new Map(), findings: [] };
  const read = outputReader(config.root);

  function isOurs(path: string, bytes: Buffer): boolean {
    const known = owned.get(path);
    if (known && [known.hash, known.before].includes(hashOf(bytes))) return true;
    // A sidebar that was there before StarSpec may well link to its pages.
    return (known !== undefined || path !== SIDEBAR_FILE) && isGenerated(path, bytes, config);
  }

  /** Bundles outlast journal mode, and a run with another `--out`. */
  function isPrunable(path: string): boolean {
    if (path.endsWith('.toon') && config.mode === 'journal') return false;
    return isOutputPath(path, config) || (path.endsWith('.mdx') && projectPath(path) === path);
  }

  /** A team's own site has a home page already, and the generated one gives way to it. */
  function yields({ path }: ReadyFile): boolean {
    if (path !== `${config.docsDir}/index.mdx`) return false;
    return [path, path.replace(/x$/, '')].some((each) => {
      const found = read(each);
      return Buffer.isBuffer(found) && !isOurs(each, found);
    });
  }

  const files = offered.filter((file) => !yields(file));
  const made = files.filter(({ content, kept }) => content !== undefined || kept);
  const wanted = new Set(files.map(({ path }) => path));
  const current = new Set(made.map(({ path }) => path));
  for (const path of owned.keys()) {
    const bytes = current.has(path) ? undefined : read(path);
    if (!Buffer.isBuffer(bytes) || !isOurs(path, bytes)) continue;
    const entry = { hash: hashOf(bytes) };
    plan.during.set(path, entry);
    const ours = isOutputPath(path, config) || isGenerated(path, bytes, config);
    if (!wanted.has(path) && isPrunable(path) && ours) plan.remove.push(path);
    else plan.after.set(path, entry);
  }

  // After a rename in letter case alone, the stale file and the new one may be the same on disk.
  const removed = new Set(plan.remove.map(foldPath));
  for (const { path, content, key, kept } of files) {
    if (kept) {
      plan.after.set(path, kept);
      plan.during.set(path, kept);
    }
    if (content === undefined) continue;
    const found = read(path);
    if (found && !Buffer.isBuffer(found)) {
      const hint = 'Move what is in the way, or give the source another id.';
      plan.findings.push(clash(path, `${path} cannot be written: ${found.reason}.`, hint));
      continue;
    }
    const entry: Owned = { hash: hashOf(content), key, size: Buffer.byteLength(content) };
    const before = found && hashOf(found);
    if (found && before !== entry.hash && !isOurs(path, found)) {
      const message = `${path} was not written by StarSpec, or has been changed, so it is left alone.`;
      const hint = 'Move or delete it, and compile again.';
      plan.findings.push(clash(path, message, hint));
      continue;
    }
    plan.after.set(path, entry);
    plan.during.set(path, before ? { ...entry, before } : entry);
    if (before !== entry.hash || removed.has(foldPath(path))) plan.write.push({ path, content });
  }
  return plan;
}
