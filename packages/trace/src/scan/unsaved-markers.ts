import type { Spec } from '@starspec/compiler/core';
import { decodeLeniently } from '../common/file-text.js';
import { findMarkers } from './markers.js';
import { mayHoldMarkers, scanProject, type Marker } from './scan.js';
import { listSourceFiles } from './source-files.js';

/**
 * Finds the project's markers with an editor's texts, by path, in place of the saved files. The
 * markers of those texts are not tied to tests.
 */
export async function scanWithUnsavedTexts(
  spec: Spec,
  texts: ReadonlyMap<string, string>,
): Promise<Marker[]> {
  const files = listSourceFiles(spec.config, Infinity, [...texts.keys()]) ?? [];
  const saved = await scanProject(
    spec,
    files.filter((file) => !texts.has(file)),
  );
  const types = new Set(spec.registry.types.keys());
  const unsaved = files.flatMap((file) => {
    const text = texts.get(file);
    if (text === undefined || !mayHoldMarkers(file, spec)) return [];
    const written = findMarkers(decodeLeniently(Buffer.from(text)), types);
    return written.map((marker) => ({ ...marker, file }));
  });
  return [...saved.markers.filter(({ cited }) => cited === undefined), ...unsaved];
}
