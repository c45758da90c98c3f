import type { Config } from '../core/config.js';
import { isObject } from '../core/json.js';
import { GENERATED_MARK } from '../core/output-file.js';
import { createDiskSource } from '../sources/disk.js';
import { readOutput } from './disk.js';
import {
  DIAGRAMS_DIR,
  FEED_FILE,
  getBundleIndexPath,
  SIDEBAR_FILE,
  SUMMARY_FILE,
} from './locations.js';
import { hashContent, type OwnedFile } from './manifest.js';

const SUMMARY_KEYS = ['version', 'documents', 'errors', 'warnings', 'diagnostics'];

function isPage(text: string): boolean {
  const frontMatter = /^---\r?\n([^]*?)^---/m.exec(text.startsWith('---') ? text : '')?.[1] ?? '';
  return frontMatter
    .split('\n')
    .some((line) => line.startsWith('#') && line.includes(GENERATED_MARK));
}

function isBundle(path: string, text: string): boolean {
  const type = /^type: "?([^"\r\n]+)/m.exec(text)?.[1];
  const inItsFolder = type !== undefined && path.includes(`/${type}/`);
  return inItsFolder && /^id: /m.test(text) && /^(source: |content: |items[[:])/m.test(text);
}

function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * The sidebar's JSON cannot carry the mark, so it counts as generated when most of its links lead
 * to generated pages.
 */
function isSidebar(text: string, { root, docsDir }: Config): boolean {
  const links = [...text.matchAll(/"link":\s*("\/.*?")/g)].map(([, link]) =>
    tryParseJson(link ?? ''),
  );
  const ours = links.filter((link) => {
    const slug = new URLSearchParams(`slug=${String(link)}`).get('slug');
    const page = readOutput(root, `${docsDir}${slug}.mdx`);
    return Buffer.isBuffer(page) && isPage(page.toString());
  });
  return text.trim() === '[]' || ours.length * 2 > links.length;
}

/** Whether a file's content shows that StarSpec wrote it, regardless of the manifest. */
export function isGenerated(path: string, bytes: Buffer, config: Config): boolean {
  if (path.endsWith('.mdx')) return isPage(bytes.toString());
  if (path.endsWith('.toon')) return isBundle(path, bytes.toString());
  if (path === getBundleIndexPath(config))
    return bytes.subarray(0, 100).includes(`"${GENERATED_MARK}"`);
  if (path === SIDEBAR_FILE) return isSidebar(bytes.toString(), config);
  if (path === SUMMARY_FILE) {
    const summary = tryParseJson(bytes.toString());
    return isObject(summary) && SUMMARY_KEYS.every((key) => key in summary);
  }
  return bytes.subarray(0, 2048).includes(`<!-- ${GENERATED_MARK}`);
}

/** Rebuilds a lost manifest from the files that can be recognised. */
export function recoverOwnedFiles(config: Config): Map<string, OwnedFile> {
  const folders = [config.docsDir, config.outDir, DIAGRAMS_DIR];
  const listed = folders.flatMap((folder) =>
    createDiskSource(`${config.root}/${folder}`)
      .list('.')
      .map((name) => `${folder}/${name}`),
  );
  const owned = new Map<string, OwnedFile>();
  for (const path of [...listed, SIDEBAR_FILE, SUMMARY_FILE, FEED_FILE]) {
    const bytes = readOutput(config.root, path);
    if (Buffer.isBuffer(bytes) && isGenerated(path, bytes, config)) {
      owned.set(path, { hash: hashContent(bytes) });
    }
  }
  return owned;
}
