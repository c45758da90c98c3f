// Decides which markers of a file a line concerns. Where that cannot be told, it concerns them all.
import { addTo } from '@starspec/compiler/base';
import type { MarkerLink } from '../scan/marker-links.js';
import { IDENTIFIER, type Declaration, type LineRange } from '../syntax/declarations.js';
import type { FileMap, MarkedRange } from './file-map.js';

/**
 * How a line concerns a marker, the closest first: it is in the marked declaration, that declaration
 * uses the one that the line is in, or they only share a block or the file.
 */
export const RELATIONS = ['inside', 'used', 'nearby'] as const;
export type Relation = (typeof RELATIONS)[number];

export interface Claim {
  link: MarkerLink;
  relation: Relation;
  /** The line that was asked about. */
  line: number;
}

function holdsLine({ line, endLine }: LineRange, wanted: number): boolean {
  return line <= wanted && wanted <= endLine;
}

class ClaimFinder {
  private readonly linesByName = new Map<string, number[]>();
  private readonly usersByDeclaration = new Map<Declaration, Set<MarkedRange>>();

  constructor(private readonly map: FileMap) {
    map.codeLines.forEach((code, index) => {
      for (const name of new Set(code.match(IDENTIFIER))) addTo(this.linesByName, name, index + 1);
    });
  }

  find(line: number): Claim[] {
    const toClaims = (ranges: Iterable<MarkedRange>, relation: Relation): Claim[] =>
      [...ranges].map(({ link }) => ({ link, relation, line }));
    const inside = toClaims(this.listHolders(line), 'inside');
    // A comment or an empty line has no effect on other code.
    if (!this.map.codeLines[line - 1]?.trim()) return inside;
    const declaration = this.findDeclaration(line);
    const own = declaration ? this.listOwnRanges(declaration, line) : [];
    const users = declaration ? [...this.findUsers(declaration)] : [];
    const nearby = own.length + users.length > 0 ? own : this.map.ranges;
    return [...inside, ...toClaims(users, 'used'), ...toClaims(nearby, 'nearby')];
  }

  /** A marker on the line's own statement comes first, and then the smaller declaration. */
  private listHolders(line: number): MarkedRange[] {
    const getSize = (range: MarkedRange): number => {
      const { line: first, endLine } = holdsLine(range.statement, line) ? range.statement : range;
      return Math.min(endLine, this.map.codeLines.length) - first;
    };
    return this.map.ranges
      .filter((range) => holdsLine(range, line))
      .sort((a, b) => getSize(a) - getSize(b));
  }

  private findDeclaration(line: number): Declaration | undefined {
    return this.map.declarations.findLast((each) => holdsLine(each, line));
  }

  /** Lists the markers within a declaration that hold the line, or all of them if none does. */
  private listOwnRanges(declaration: Declaration, line: number): MarkedRange[] {
    const own = this.map.ranges.filter(
      ({ codeLine, endLine }) =>
        holdsLine(declaration, codeLine) && holdsLine(declaration, endLine),
    );
    const holders = own.filter((range) => holdsLine(range, line));
    return holders.length > 0 ? holders : own;
  }

  /** Finds the marked code that names a declaration, directly or through other declarations. */
  private findUsers(start: Declaration): Set<MarkedRange> {
    const known = this.usersByDeclaration.get(start);
    if (known) return known;
    const users = new Set<MarkedRange>();
    const hasTests = this.map.ranges.some(({ link }) => link.marker.test);
    // A loop over a set also visits what is added on the way.
    const reached = new Set([start]);
    for (const declaration of reached) {
      const lines = this.listUses(declaration);
      for (const line of lines) {
        const user = this.findDeclaration(line);
        if (!user) continue;
        reached.add(user);
        for (const range of this.listOwnRanges(user, line)) users.add(range);
      }
      // In a test file, what nothing names may be a hook, which the runner calls for every test.
      const isUnused = lines.length + this.listOwnRanges(declaration, 0).length === 0;
      if (hasTests && isUnused && declaration !== start)
        for (const range of this.map.ranges) if (range.link.marker.test) users.add(range);
    }
    this.usersByDeclaration.set(start, users);
    return users;
  }

  private listUses(declaration: Declaration): number[] {
    return declaration.names
      .flatMap((name) => this.linesByName.get(name) ?? [])
      .filter((line) => !holdsLine(declaration, line));
  }
}

/** Returns the closest claim of each marker on any of `lines`, the closest relations first. */
export function findClaims(map: FileMap, lines: Iterable<number>): Claim[] {
  const finder = new ClaimFinder(map);
  const getRank = ({ relation }: Claim): number => RELATIONS.indexOf(relation);
  const closest = new Map<MarkerLink, Claim>();
  for (const line of lines) {
    for (const claim of finder.find(line)) {
      const known = closest.get(claim.link);
      if (!known || getRank(claim) < getRank(known)) closest.set(claim.link, claim);
    }
  }
  return [...closest.values()].sort((a, b) => getRank(a) - getRank(b));
}
