import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import type { Files } from './cli.js';

const SHIPPED = fileURLToPath(new URL('../instructions', import.meta.url));

/**
 * Files that replace the package's guides, but for those in `kept`, with empty ones that the site
 * does not show. The guides are most of a site's text, so this shortens a build.
 */
export function hideGuides(kept: string[] = []): Files {
  const paths = glob.sync('**/*.mdoc', { cwd: SHIPPED, ignore: kept });
  return Object.fromEntries(
    paths.map((path) => [`instructions/${path}`, '---\nscope: agent\n---\n']),
  );
}
