import type { Spec } from '@starspec/compiler/core';
import { decodeLeniently } from '../common/file-text.js';
import { findMarkers } from './markers.js';
import { mayHoldMarkers, scan, type Scan } from './scan.js';
import { listSourceFiles } from './source-files.js';

/**
 * Finds the project's markers with an editor's texts, by path, in place of the saved files. The
 * markers of those texts are not tied to tests. A convention's citations are not looked for.
 */
export async function scanWithUnsavedTexts(
  spec: Spec,
  texts: ReadonlyMap<string, string>,
): Promise<Pick<Scan, 'markers' | 'findings'>> {
  const files = listSourceFiles(spec.config, Infinity, [...texts.keys()]) ?? [];
  const code = files.filter((file) => mayHoldMarkers(file, spec));
  const types = new Set(spec.registry.types.keys());
  const savedFiles = code.filter((file) => !texts.has(file));
  const saved = await scan(savedFiles, spec.config, types);
  const unsaved = code.flatMap((file) => {
    const text = texts.get(file);
    if (text === undefined) return [];
    const written = findMarkers(decodeLeniently(Buffer.from(text)), types);
    return written.map((marker) => ({ ...marker, file }));
  });
  return { markers: [...saved.markers, ...unsaved], findings: saved.findings };
}
