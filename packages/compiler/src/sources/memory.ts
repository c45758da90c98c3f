import { compareCodes } from '../core/order.js';
import type { Source } from '../core/source.js';
import { assertWithinSizeLimit, createMissingFileError } from './errors.js';
import { createListingFilter } from './listing.js';

function getAncestorFolders(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/**
 * Creates a source for files in memory, such as an editor's unsaved text. Other files come from
 * `fallback`.
 */
export function createMemorySource(
  files: Record<string, string | Uint8Array>,
  fallback?: Source,
): Source {
  const contents = new Map(
    Object.entries(files).map(([path, content]) => [path.normalize('NFC'), content]),
  );
  const paths = Object.keys(files);
  const folders = new Set(['.', ...[...contents.keys()].flatMap(getAncestorFolders)]);
  return {
    list(folder, ignore) {
      const below = fallback?.list(folder, ignore) ?? [];
      const uncovered = below.filter((path) => !contents.has(path.normalize('NFC')));
      return [...paths.filter(createListingFilter(folder, ignore)), ...uncovered].sort(
        compareCodes,
      );
    },
    read(path) {
      const content = contents.get(path.normalize('NFC'));
      if (content === undefined) {
        if (fallback) return fallback.read(path);
        throw createMissingFileError();
      }
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      assertWithinSizeLimit(bytes.length);
      return bytes;
    },
    kind(path) {
      const name = path.normalize('NFC');
      return contents.has(name) ? 'file' : folders.has(name) ? 'folder' : fallback?.kind(path);
    },
  };
}
