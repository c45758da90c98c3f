// Finds the markers that speak for the changed lines, on both sides of a change.
import type { Source, Spec } from '@starspec/compiler/core';
import { decodeLeniently } from '../common/file-text.js';
import { ClaimFinder, RELATIONS, type Claim } from '../places/claims.js';
import { mapFile } from '../places/file-map.js';
import { UserFinder } from '../places/user-finder.js';
import { linkMarkers, type MarkerLink } from '../scan/marker-links.js';
import { createFileScanner, mayHoldMarkers, type FileScanner } from '../scan/scan.js';
import { findChangedLines } from './changed-lines.js';
import type { Sides } from './sides.js';

export interface CodeChange extends Claim {
  /** The file that changed, which is not the marker's if the marked code only uses it. */
  file: string;
  /** Whether `line` is one that the change removed, and so a line of the older file. */
  isRemoval: boolean;
}

export interface CodeChanges {
  /** The closest relations come first. */
  changes: CodeChange[];
  /** The changed files without a working marker, or with a change that no marked code uses. */
  unmarked: string[];
  /** Whether the search for the users of unmarked code ended early. */
  isCutShort: boolean;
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

/** Finds the markers that the changed lines of one side concern, and whether some concern none. */
async function findSideChanges(
  file: string,
  { text, links, lines }: { text: string; links: MarkerLink[]; lines: number[] },
  users: UserFinder,
): Promise<{ claims: Claim[]; hasUnused: boolean }> {
  if (!text || lines.length === 0) return { claims: [], hasUnused: false };
  const finder = new ClaimFinder(await mapFile(file, text, links));
  const [elsewhere, explained]: [Claim[], Set<number>] = [[], new Set()];
  let hasUnused = false;
  for (const { lines: own, names, isUsed } of finder.listUnmarked(lines)) {
    const found = await users.find(file, names);
    for (const link of found) elsewhere.push({ link, relation: 'used', line: own[0] ?? 1 });
    if (found.length > 0) for (const line of own) explained.add(line);
    hasUnused ||= !isUsed && found.length === 0;
  }
  return { claims: [...finder.findClaims(lines, explained), ...elsewhere], hasUnused };
}

/** `spec` is that of the working tree, in which the users of unmarked code are looked for. */
export async function findCodeChanges(
  { files: { code, allCode }, older, newer }: Sides,
  spec: Spec,
): Promise<CodeChanges> {
  const [changes, unmarked]: [CodeChange[], string[]] = [[], []];
  const scanner = createFileScanner(spec, allCode);
  const newerScanner = newer.spec === spec ? scanner : createFileScanner(newer.spec, allCode);
  const olderScanner =
    older.spec === newer.spec ? newerScanner : createFileScanner(older.spec, allCode);
  const users = new UserFinder(spec, allCode, scanner);
  for (const file of code) {
    if (!mayHoldMarkers(file, older.spec) || !mayHoldMarkers(file, newer.spec)) continue;
    const [was, is] = [readBytes(file, older.source), readBytes(file, newer.source)];
    const [olderText = '', newerText = ''] = [was, is].map((each) => each && decodeLeniently(each));
    if (was && is && olderText === newerText) continue;
    const olderLinks = await findLinks(file, was, olderScanner, older.spec);
    const newerLinks = await findLinks(file, is, newerScanner, newer.spec);
    const { removed, added } = findChangedLines(olderText, newerText);
    const after = await findSideChanges(
      file,
      { text: newerText, links: newerLinks, lines: added },
      users,
    );
    const before = await findSideChanges(
      file,
      { text: olderText, links: olderLinks, lines: removed },
      users,
    );
    for (const claim of after.claims) changes.push({ ...claim, file, isRemoval: false });
    for (const claim of before.claims) changes.push({ ...claim, file, isRemoval: true });
    const isDocument = older.spec.documentAt(file) ?? newer.spec.documentAt(file);
    const isUnmarked =
      olderLinks.length + newerLinks.length === 0 ||
      (after.hasUnused && !newerScanner.isTestFile(file));
    if (isUnmarked && !isDocument) unmarked.push(file);
  }
  const getRank = ({ relation, link, isRemoval }: CodeChange): number =>
    RELATIONS.indexOf(relation) * 4 + (link.marker.test ? 2 : 0) + (isRemoval ? 1 : 0);
  changes.sort((a, b) => getRank(a) - getRank(b));
  return { changes, unmarked, isCutShort: users.isCutShort };
}
