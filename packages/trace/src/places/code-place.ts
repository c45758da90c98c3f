// Answers what governs a file, a folder or some lines of the code.
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  formatCount,
  formatFirstFew,
  isInside,
  uniqueBy,
  UsageError,
} from '@starspec/compiler/base';
import { toRootRelative } from '@starspec/compiler/config';
import {
  formatPlaceName,
  parsePlaceName,
  type CodePlace,
  type PlaceName,
  type Spec,
} from '@starspec/compiler/core';
import { groupTasksByFile } from '../citations/task-files.js';
import { readCodeFile } from '../common/file-text.js';
import { linkMarkers, type MarkerLink } from '../scan/marker-links.js';
import { createFileScanner, mayHoldMarkers, scanFiles, type Marker } from '../scan/scan.js';
import { listSourceFiles } from '../scan/source-files.js';
import { holdsLine } from '../syntax/declarations.js';
import { ClaimFinder, type Relation } from './claims.js';
import { mapFile, type FileMap } from './file-map.js';
import { UserFinder } from './user-finder.js';

/** A URL that stands for no path is left as it is, and so names no file. */
function convertFileUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

function toProjectPlace(text: string, root: string): PlaceName {
  const place = parsePlaceName(text.replace(/^file:\/\/\/[^#]*/, convertFileUrl));
  return isAbsolute(place.path) ? { ...place, path: toRootRelative(root, place.path) } : place;
}

/** A stack trace or a test runner may give only the end of a path, which counts if it fits one file. */
function completePath(path: string, files: readonly string[]): string | undefined {
  if (files.some((file) => isInside(file.normalize(), path))) return path;
  const ending = files.filter((file) => file.normalize().endsWith(`/${path}`));
  if (ending.length < 2) return ending[0]?.normalize();
  const hint = `Name one of them: ${formatFirstFew(ending, 'or')}.`;
  throw new UsageError(`${formatCount(ending.length, 'file')} end in "${path}".`, hint);
}

function listLines({ path, line = 1, endLine = Infinity }: PlaceName, map: FileMap): number[] {
  const count = map.codeLines.length - (map.codeLines.at(-1) === '' ? 1 : 0);
  if (line < 1 || line > Math.max(count, 1)) {
    const message = `${path} has ${formatCount(count, 'line')}, and no line ${line}.`;
    throw new UsageError(message, 'Save the file, or leave the line out.');
  }
  return Array.from({ length: Math.min(endLine, count) - line + 1 }, (_, index) => line + index);
}

/** A comment or an empty line is taken as part of the declaration that it is in. */
function includeDeclarationLines(lines: readonly number[], map: FileMap): number[] {
  const [first = 1] = lines;
  const declaration = map.declarations.findLast((each) => holdsLine(each, first));
  const hasCode = lines.some((line) => map.codeLines[line - 1]?.trim());
  return hasCode || !declaration ? [...lines] : [...lines, declaration.line];
}

/** Picks the markers on a place, or else those of the code that uses it, or else its neighbours. */
async function selectLinks(
  place: PlaceName,
  file: string,
  map: FileMap,
  users: UserFinder,
): Promise<{ links: readonly MarkerLink[]; doubt?: string; isGuess?: true }> {
  const links = map.ranges.map(({ link }) => link);
  if (place.line === undefined && links.length > 0) return { links };
  const finder = new ClaimFinder(map);
  const lines = includeDeclarationLines(listLines(place, map), map);
  const claims = finder.findClaims(lines);
  const listRelated = (relation: Relation): MarkerLink[] =>
    claims.flatMap((each) => (each.relation === relation ? each.link : []));
  if (listRelated('inside').length > 0) return { links: listRelated('inside') };
  const lack = `No marker stands on ${formatPlaceName(place)}.`;
  const names = finder.listUnmarked(lines).flatMap((each) => each.names);
  const using = [...listRelated('used'), ...(await users.find(file, names))];
  if (using.length > 0)
    return { links: using, doubt: `${lack} These are the markers of the code that uses it.` };
  if (links.length === 0) return { links };
  const doubt = `${lack} These are only the markers of the code around it.`;
  return { links: claims.length > 0 ? listRelated('nearby') : links, doubt, isGuess: true };
}

function describeUnusedMarkers(
  markers: readonly Marker[],
  links: readonly MarkerLink[],
): string | undefined {
  const linked = new Set(links.map(({ marker }) => marker));
  const unused = uniqueBy(
    markers.filter((marker) => !linked.has(marker)),
    ({ file, at }) => `${at.line} ${file}`,
  );
  if (unused.length === 0) return undefined;
  const places = unused.map(({ file, at }) => `${file}:${at.line}`);
  return `The references at ${formatFirstFew(places, 'and')} are broken, ambiguous or disclaimed, and were not used.`;
}

/** Returns undefined unless `text` names a source file, or a folder that holds some. */
export async function findCodePlace(text: string, spec: Spec): Promise<CodePlace | undefined> {
  const { root } = spec.config;
  const all = (listSourceFiles(spec.config) ?? []).filter((file) => mayHoldMarkers(file, spec));
  const written = toProjectPlace(text.normalize(), root);
  const path = completePath(written.path, all);
  if (path === undefined) return undefined;
  const files = all.filter((file) => isInside(file.normalize(), path));
  const file = files.find((each) => each.normalize() === path);
  const place = file ? { ...written, path } : { path };

  const scanner = createFileScanner(spec, all);
  const scan = await scanFiles(files, root, scanner);
  const { links } = linkMarkers(scan.markers, spec);
  const map = file ? await mapFile(file, readCodeFile(root, file), links) : undefined;
  const selected =
    file && map
      ? await selectLinks(place, file, map, new UserFinder(spec, all, scanner))
      : { links };
  const markers = selected.links.map(({ ref, marker }) => {
    return { ref, file: marker.file, line: marker.at.line };
  });
  const doubts = [
    markers.length === 0 ? `Nothing in ${path} is marked.` : selected.doubt,
    describeUnusedMarkers(scan.markers, links),
  ].filter(Boolean);
  const found = {
    ...place,
    markers,
    ...(doubts.length > 0 && { doubt: doubts.join(' ') }),
    ...(selected.isGuess && { isGuess: true }),
  };
  if (markers.length > 0 || !file) return found;

  const { line = 1, endLine = Infinity } = place;
  const declared = map?.declarations.filter((each) => each.line <= endLine && line <= each.endLine);
  const tasks = groupTasksByFile(spec.items('task'), all).get(file) ?? [];
  return {
    ...found,
    tasks: tasks.map(({ ref }) => ref),
    names: [...new Set(declared?.flatMap(({ names }) => names))],
  };
}
