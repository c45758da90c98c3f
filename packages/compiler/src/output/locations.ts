import { BUNDLE_INDEX_FILE } from '../core/bundle-index.js';
import type { Config } from '../core/config.js';

export const SIDEBAR_FILE = 'src/sidebar.json';
export const SUMMARY_FILE = 'src/summary.json';
export const FEED_FILE = 'public/rss.xml';
export const DIAGRAMS_DIR = 'public/diagrams';
export const ASSETS_DIR = 'public/assets';
export const SITE_DIR = 'dist/site';

/** Holds what StarSpec keeps between runs. It is safe to delete. */
export const STATE_DIR = '.starspec';

export function getBundleIndexPath({ outDir }: Config): string {
  return `${outDir}/${BUNDLE_INDEX_FILE}`;
}

/** Returns the folders and files that a compile writes to. */
export function getOutputLocations({ outDir, docsDir }: Config): string[] {
  return [outDir, docsDir, DIAGRAMS_DIR, ASSETS_DIR, SIDEBAR_FILE, SUMMARY_FILE];
}

/**
 * Whether a path is in an output location. `..` is rejected so that an id cannot escape from it.
 */
export function isOutputPath(path: string, { outDir, docsDir }: Config): boolean {
  if (path === SIDEBAR_FILE || path === SUMMARY_FILE) return true;
  return [outDir, docsDir, 'public'].some(
    (folder) =>
      path.startsWith(`${folder}/`) && !/[/\\]\.\.([/\\]|$)|\0/.test(path.slice(folder.length)),
  );
}
