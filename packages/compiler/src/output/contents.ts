import type { Config } from '../core/config.js';
import { crash, locate, type Finding } from '../core/diagnostic.js';
import { groupBy } from '../core/order.js';
import type { FileContent, OutputFile } from '../core/output-file.js';
import { FILE_START } from '../core/position.js';
import { readOutput } from './disk.js';
import { hashOf, isUntouched, type Manifest, type Owned } from './manifest.js';
import { isOutputPath } from './places.js';

export interface ReadyFile {
  path: string;
  /** Undefined when it could not be made. The earlier file then stays. */
  content: FileContent | undefined;
  key?: string;
  /** Set in place of `content` when the file on disk is known to be right. */
  kept?: Owned;
}

export function clash(path: string, message: string, hint: string): Finding {
  return locate(path, { code: 'output-clash', at: FILE_START, message, hint });
}

/** A path as macOS and Windows compare it. */
export function foldPath(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

function identityOf({ content }: OutputFile): string {
  return typeof content === 'object' && 'key' in content ? content.key : hashOf(content);
}

/** One file for each path. Several pages may bring the same drawing or asset. */
export function distinctOutputs(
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
      findings.push(clash(path, `${path} lies outside the output folders.`, hint));
      continue;
    }
    distinct.push(first);
    const rival = others.find(
      (file) => file.path !== path || identityOf(file) !== identityOf(first),
    );
    if (!rival) continue;
    const message =
      rival.path === path
        ? `Two outputs have the path ${path}. The first is kept.`
        : `${path} and ${rival.path} are one file on macOS and Windows. The first is kept.`;
    findings.push(clash(path, message, 'Give one of their sources another id.'));
  }
  return { files: distinct, findings };
}

/** Makes deferred content, all at once, unless the file on disk was made from the same key. */
export function makeContents(
  files: readonly OutputFile[],
  root: string,
  manifest: Manifest | undefined,
  findings: Finding[],
): Promise<ReadyFile[]> {
  return Promise.all(
    files.map(async ({ path, content }): Promise<ReadyFile> => {
      if (typeof content === 'string' || content instanceof Uint8Array) return { path, content };
      const key = content.key.length > 22 ? hashOf(content.key) : content.key;
      const known = manifest?.files.get(path);
      if (manifest && known?.key === key && isUntouched(root, path, manifest)) {
        return { path, content: undefined, kept: known };
      }
      const bytes = known?.key === key ? readOutput(root, path) : undefined;
      if (Buffer.isBuffer(bytes) && hashOf(bytes) === known?.hash) {
        return { path, content: bytes, key };
      }
      try {
        return { path, content: await content.make(), key };
      } catch (error) {
        findings.push(locate(path, crash(`Making ${path}`, error)));
        return { path, content: undefined };
      }
    }),
  );
}
