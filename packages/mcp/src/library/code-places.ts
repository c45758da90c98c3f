// Looks up an id that may be a place in the code as well as a part of the spec.
import { formatCount, isInside, uniqueBy } from '@starspec/compiler/base';
import { parsePlaceName, type CodePlace } from '@starspec/compiler/core';
import type { Library } from './library.js';
import { findRefByPath, lookUpInSpec, normaliseId, type LookupResult } from './lookup.js';
import { ToolError } from './tool-error.js';
import { listAllTraces, listMarkedItems } from './traces.js';

export interface PlaceResult {
  place: CodePlace;
  /** What the place is marked with, the closest first. */
  marked: LookupResult[];
  /** Why that may be wrong or incomplete. */
  doubt: string | undefined;
}

const LOCATION = /(.+?):(\d+)(?: [a-z]+)?(?:, |$)/g;

/** Returns the error of a miss instead of throwing it. */
export function tryLookUp(id: string, library: Library): LookupResult | ToolError {
  try {
    return lookUpInSpec(id, library);
  } catch (error) {
    if (error instanceof ToolError && error.reason === 'not-found') return error;
    throw error;
  }
}

/** Leaves out the refs that are not in the agent scope. */
export function lookUpAll(refs: Iterable<string>, library: Library): LookupResult[] {
  return [...new Set(refs)]
    .map((ref) => tryLookUp(ref, library))
    .filter((each): each is LookupResult => !(each instanceof ToolError));
}

function listBundledMarkers(library: Library): CodePlace['markers'] {
  return [...listAllTraces(library), ...listMarkedItems(library)].flatMap(({ ref, code, tests }) =>
    [code, tests]
      .flatMap((list) => [...(list ?? '').matchAll(LOCATION)])
      .map(([, file = '', line]) => ({ ref, file, line: Number(line) })),
  );
}

/** The bundles say where each marker was at the compile, but not which lines it speaks for. */
function findBundledPlace(text: string, library: Library): CodePlace | undefined {
  const place = parsePlaceName(text);
  const markers = library
    .memo(listBundledMarkers)
    .filter(({ file }) => isInside(file, place.path))
    .sort((a, b) => a.line - b.line);
  if (markers.length === 0) return undefined;
  const { line: wanted } = place;
  if (wanted === undefined) return { ...place, markers };
  const above = markers.filter(({ line }) => line <= wanted).reverse();
  return {
    ...place,
    markers: [...above, ...markers.filter(({ line }) => line > wanted)],
    isGuess: true,
    doubt:
      'The bundles do not hold the code, so these are all the markers of the file, the nearest first.',
  };
}

/** Text with spaces is a path only if it has a slash or ends in a file's extension. */
function mayBePath(text: string): boolean {
  return !/\s/.test(text) || /\/|\.\w+(?:[:#][\dL:-]+)?$/.test(text);
}

/** Finds a document or item, or else a place in the code. Returns the error of a miss. */
export async function lookUpSpecOrCode(
  id: string,
  library: Library,
): Promise<LookupResult | PlaceResult | ToolError> {
  const text = normaliseId(id);
  const found = tryLookUp(text, library);
  if (!(found instanceof ToolError) || !mayBePath(text)) return found;
  const document = findRefByPath(parsePlaceName(text).path, library);
  if (document) return lookUpInSpec(document, library);
  const place = library.code ? await library.code.findPlace(text) : findBundledPlace(text, library);
  if (!place) return found;
  const refs = uniqueBy(place.markers, ({ ref }) => ref).map(({ ref }) => ref);
  const marked = lookUpAll(refs, library);
  const hidden = refs.length - marked.length;
  const doubts = [
    place.doubt,
    hidden > 0 && `It is also marked with ${formatCount(hidden, 'item')} outside your scope.`,
  ];
  return { place, marked, doubt: doubts.filter(Boolean).join(' ') || undefined };
}

/** Like `lookUpSpecOrCode`, but throws the error of a miss. */
export async function requireSpecOrCode(
  id: string,
  library: Library,
): Promise<LookupResult | PlaceResult> {
  const found = await lookUpSpecOrCode(id, library);
  if (found instanceof ToolError) throw found;
  return found;
}
