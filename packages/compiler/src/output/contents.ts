import type { Config } from '../core/config.js';
import { toFinding, toInternalError, type Finding } from '../core/diagnostic.js';
import { groupBy } from '../core/order.js';
import type { DeferredContent, FileContent, OutputFile } from '../core/output-file.js';
import { FILE_START } from '../core/position.js';
import { readOutput } from './disk.js';
import { isOutputPath } from './locations.js';
import { hashContent, isUntouched, type Manifest, type OwnedFile } from './manifest.js';

export interface ReadyFile {
  path: string;
  /** Undefined when the content could not be made. The existing file is then left in place. */
  content: FileContent | undefined;
  key?: string;
  /** Set instead of `content` when the file on disk is known to be up to date. */
  kept?: OwnedFile;
}

export function createOutputClash(path: string, message: string, hint: string): Finding {
  return toFinding(path, { code: 'output-clash', at: FILE_START, message, hint });
}

/** Normalises a path in the way that macOS and Windows compare paths. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

function getContentKey({ content }: OutputFile): string {
  return typeof content === 'object' && 'key' in content ? content.key : hashContent(content);
}

/** Keeps one file for each path, because several pages may attach the same diagram or asset. */
export function deduplicateOutputs(
  files: readonly OutputFile[],
  config: Config,
): { files: OutputFile[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const distinct: OutputFile[] = [];
  for (const [first, ...others] of groupBy(files, ({ path }) => foldPath(path)).values()) {
    if (!first) continue;
    const { path } = first;
    if (!isOutputPath(path, config)) {
      const hint = 'Remove ".." and backslashes from the id or slug that it is named after.';
      findings.push(createOutputClash(path, `${path} lies outside the output folders.`, hint));
      continue;
    }
    distinct.push(first);
    const conflicting = others.find(
      (file) => file.path !== path || getContentKey(file) !== getContentKey(first),
    );
    if (!conflicting) continue;
    const message =
      conflicting.path === path
        ? `Two outputs have the path ${path}. The first is kept.`
        : `${path} and ${conflicting.path} are one file on macOS and Windows. The first is kept.`;
    findings.push(createOutputClash(path, message, 'Give one of their sources another id.'));
  }
  return { files: distinct, findings };
}

/**
 * Makes all deferred content concurrently, except where the file on disk was made from the same
 * key.
 */
export async function makeContents(
  files: readonly OutputFile[],
  root: string,
  manifest: Manifest | undefined,
  findings: Finding[],
): Promise<ReadyFile[]> {
  const pending: Promise<void>[] = [];
  const make = async (file: ReadyFile, deferred: DeferredContent, key: string): Promise<void> => {
    try {
      Object.assign(file, { content: await deferred.make(), key });
    } catch (error) {
      findings.push(toFinding(file.path, toInternalError(`Making ${file.path}`, error)));
    }
  };
  const ready = files.map(({ path, content }): ReadyFile => {
    if (typeof content === 'string' || content instanceof Uint8Array) return { path, content };
    const key = content.key.length > 22 ? hashContent(content.key) : content.key;
    const known = manifest?.files.get(path);
    if (manifest && known?.key === key && isUntouched(root, path, manifest)) {
      return { path, content: undefined, kept: known };
    }
    const bytes = known?.key === key ? readOutput(root, path) : undefined;
    if (Buffer.isBuffer(bytes) && hashContent(bytes) === known?.hash) {
      return { path, content: bytes, key };
    }
    const file = { path, content: undefined };
    pending.push(make(file, content, key));
    return file;
  });
  await Promise.all(pending);
  return ready;
}
