// Finds the markers that speak for the changed lines, on both sides of a change.
import type { Source, Spec } from '@starspec/compiler/core';
import { decodeLeniently } from '../common/file-text.js';
import { findClaims, RELATIONS, type Claim } from '../places/claims.js';
import { mapFile } from '../places/file-map.js';
import { linkMarkers, type MarkerLink } from '../scan/marker-links.js';
import { createFileScanner, mayHoldMarkers, type FileScanner } from '../scan/scan.js';
import { findChangedLines } from './changed-lines.js';
import type { Sides } from './sides.js';

export interface CodeChange extends Claim {
  /** Whether `line` is one that the change removed, and so a line of the older file. */
  isRemoval: boolean;
}

export interface CodeChanges {
  /** The closest relations come first. */
  changes: CodeChange[];
  /** The changed files that have no working marker on either side. */
  unmarked: string[];
}

/** Returns undefined for a file that is absent or cannot be read. */
function readBytes(file: string, source: Source): Buffer | undefined {
  try {
    return source.kind(file) === 'file' ? Buffer.from(source.read(file)) : undefined;
  } catch {
    return undefined;
  }
}

async function findLinks(
  file: string,
  bytes: Buffer | undefined,
  scanner: FileScanner,
  spec: Spec,
): Promise<MarkerLink[]> {
  const text = bytes && scanner.decode(bytes);
  return text ? linkMarkers((await scanner.find(file, text)).markers, spec).links : [];
}

export async function findCodeChanges({
  files: { code, allCode },
  older,
  newer,
}: Sides): Promise<CodeChanges> {
  const found: CodeChanges = { changes: [], unmarked: [] };
  const olderScanner = createFileScanner(older.spec, allCode);
  const newerScanner = createFileScanner(newer.spec, allCode);
  for (const file of code) {
    if (!mayHoldMarkers(file, older.spec) || !mayHoldMarkers(file, newer.spec)) continue;
    const [was, is] = [readBytes(file, older.source), readBytes(file, newer.source)];
    const [olderText = '', newerText = ''] = [was, is].map((each) => each && decodeLeniently(each));
    if (was && is && olderText === newerText) continue;
    const olderLinks = await findLinks(file, was, olderScanner, older.spec);
    const newerLinks = await findLinks(file, is, newerScanner, newer.spec);
    const isDocument = older.spec.documentAt(file) ?? newer.spec.documentAt(file);
    if (olderLinks.length + newerLinks.length === 0) {
      if (!isDocument) found.unmarked.push(file);
      continue;
    }
    const { removed, added } = findChangedLines(olderText, newerText);
    for (const claim of findClaims(await mapFile(file, newerText, newerLinks), added))
      found.changes.push({ ...claim, isRemoval: false });
    for (const claim of findClaims(await mapFile(file, olderText, olderLinks), removed))
      found.changes.push({ ...claim, isRemoval: true });
  }
  const getRank = ({ relation, link, isRemoval }: CodeChange): number =>
    RELATIONS.indexOf(relation) * 4 + (link.marker.test ? 2 : 0) + (isRemoval ? 1 : 0);
  found.changes.sort((a, b) => getRank(a) - getRank(b));
  return found;
}
