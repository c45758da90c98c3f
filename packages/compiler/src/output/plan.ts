import type { Config } from '../core/config.js';
import type { Finding } from '../core/diagnostic.js';
import type { FileContent } from '../core/output-file.js';
import { joinProjectPath } from '../core/paths.js';
import { createOutputClash, foldPath, type ReadyFile } from './contents.js';
import { createOutputReader } from './disk.js';
import { getBundleIndexPath, isOutputPath, SIDEBAR_FILE } from './locations.js';
import { hashContent, type OwnedFile } from './manifest.js';
import { isGenerated } from './recognise.js';

export interface OutputPlan {
  write: { path: string; content: FileContent }[];
  remove: string[];
  /** The files that StarSpec owns once the plan is carried out. */
  after: Map<string, OwnedFile>;
  /** The files that StarSpec owns if the run is interrupted at any point. */
  during: Map<string, OwnedFile>;
  findings: Finding[];
}

/** Decides what to write and to remove. It only reads the disk. */
export function planOutputs(
  offered: readonly ReadyFile[],
  owned: ReadonlyMap<string, OwnedFile>,
  config: Config,
): OutputPlan {
  const plan: OutputPlan = {
    write: [],
    remove: [],
    after: new Map(),
    during: new Map(),
    findings: [],
  };
  const read = createOutputReader(config.root);

  function isOurs(path: string, bytes: Buffer): boolean {
    const known = owned.get(path);
    if (known && [known.hash, known.before].includes(hashContent(bytes))) return true;
    // A user's own sidebar may also link to generated pages, so a sidebar must be in the manifest
    // to count as ours.
    return (known !== undefined || path !== SIDEBAR_FILE) && isGenerated(path, bytes, config);
  }

  /** Bundles are not removed in journal mode, or by a run with a different `--out`. */
  function isPrunable(path: string): boolean {
    const isBundle = path.endsWith('.toon') || path === getBundleIndexPath(config);
    if (isBundle && config.mode === 'journal') return false;
    return isOutputPath(path, config) || (path.endsWith('.mdx') && joinProjectPath(path) === path);
  }

  /** The generated home page is skipped when the site has a home page of its own. */
  function isOverriddenHomePage({ path }: ReadyFile): boolean {
    if (path !== `${config.docsDir}/index.mdx`) return false;
    return [path, path.replace(/x$/, '')].some((each) => {
      const found = read(each);
      return Buffer.isBuffer(found) && !isOurs(each, found);
    });
  }

  const files = offered.filter((file) => !isOverriddenHomePage(file));
  const made = files.filter(({ content, kept }) => content !== undefined || kept);
  const wanted = new Set(files.map(({ path }) => path));
  const current = new Set(made.map(({ path }) => path));
  for (const path of owned.keys()) {
    const bytes = current.has(path) ? undefined : read(path);
    if (!Buffer.isBuffer(bytes) || !isOurs(path, bytes)) continue;
    const entry = { hash: hashContent(bytes) };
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
      plan.findings.push(
        createOutputClash(path, `${path} cannot be written: ${found.reason}.`, hint),
      );
      continue;
    }
    const entry: OwnedFile = { hash: hashContent(content), key, size: Buffer.byteLength(content) };
    const before = found && hashContent(found);
    if (found && before !== entry.hash && !isOurs(path, found)) {
      const message = `${path} was not written by StarSpec, or has been changed, so it is left alone.`;
      const hint = 'Move or delete it, and compile again.';
      plan.findings.push(createOutputClash(path, message, hint));
      continue;
    }
    plan.after.set(path, entry);
    plan.during.set(path, before ? { ...entry, before } : entry);
    if (before !== entry.hash || removed.has(foldPath(path))) plan.write.push({ path, content });
  }
  return plan;
}
