import { compareCodes } from '../core/order.js';
import type { Source } from '../core/source.js';
import { missingFile, refuseLarge } from './errors.js';
import { listedIn } from './listing.js';

function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Files held in memory, such as an editor's unsaved text, laid over those of another source. */
export function memorySource(files: Record<string, string | Uint8Array>, under?: Source): Source {
  const contents = new Map(
    Object.entries(files).map(([path, content]) => [path.normalize('NFC'), content]),
  );
  const paths = Object.keys(files);
  const folders = new Set(['.', ...[...contents.keys()].flatMap(foldersOf)]);
  return {
    list(folder, ignore) {
      const below = under?.list(folder, ignore) ?? [];
      const uncovered = below.filter((path) => !contents.has(path.normalize('NFC')));
      return [...paths.filter(listedIn(folder, ignore)), ...uncovered].sort(compareCodes);
    },
    read(path) {
      const content = contents.get(path.normalize('NFC'));
      if (content === undefined) {
        if (under) return under.read(path);
        throw missingFile();
      }
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      refuseLarge(bytes.length);
      return bytes;
    },
    kind(path) {
      const name = path.normalize('NFC');
      return contents.has(name) ? 'file' : folders.has(name) ? 'folder' : under?.kind(path);
    },
  };
}
