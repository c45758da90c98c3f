// Decides which markers of a file a line concerns. Where that cannot be told, it concerns them all.
import { addTo, groupBy } from '@starspec/compiler/base';
import type { MarkerLink } from '../scan/marker-links.js';
import { holdsLine, IDENTIFIER, type Declaration } from '../syntax/declarations.js';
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

/** An unmarked declaration that some of the lines are in. */
export interface UnmarkedDeclaration {
  lines: number[];
  /** Its own names, and those of the unmarked declarations of the file that use it. */
  names: string[];
  /** Whether marked code of the file uses it. */
  isUsed: boolean;
}

interface Uses {
  ranges: Set<MarkedRange>;
  /** The names of the unmarked declarations on the way. */
  names: string[];
}

export class ClaimFinder {
  private readonly linesByName = new Map<string, number[]>();
  private readonly usesByDeclaration = new Map<Declaration, Uses>();

  constructor(private readonly map: FileMap) {
    map.codeLines.forEach((code, index) => {
      for (const name of new Set(code.match(IDENTIFIER))) addTo(this.linesByName, name, index + 1);
    });
  }

  /**
   * Returns the closest claim of each marker on any of `lines`, the closest relations first. The
   * `explained` lines are known to concern other files, and so do not concern all of this one.
   */
  findClaims(lines: Iterable<number>, explained: ReadonlySet<number> = new Set()): Claim[] {
    const getRank = ({ relation }: Claim): number => RELATIONS.indexOf(relation);
    const closest = new Map<MarkerLink, Claim>();
    for (const line of lines) {
      for (const claim of this.findLineClaims(line, explained.has(line))) {
        const known = closest.get(claim.link);
        if (!known || getRank(claim) < getRank(known)) closest.set(claim.link, claim);
      }
    }
    return [...closest.values()].sort((a, b) => getRank(a) - getRank(b));
  }

  listUnmarked(lines: readonly number[]): UnmarkedDeclaration[] {
    const unclaimed = lines.filter(
      (line) => this.hasCode(line) && this.listHolders(line).length === 0,
    );
    return [...groupBy(unclaimed, (line) => this.findDeclaration(line))].flatMap(
      ([declaration, own]) => {
        if (!declaration?.names.length || this.listOwnRanges(declaration, 0).length > 0) return [];
        const { ranges, names } = this.followUses(declaration);
        return { lines: own, names, isUsed: ranges.size > 0 };
      },
    );
  }

  /** Finds what uses the names that another file declares, also under an alias. */
  findUses(names: readonly string[]): { links: MarkerLink[]; names: string[] } {
    const aliases = names.flatMap((name) =>
      (this.linesByName.get(name) ?? []).flatMap(
        (line) =>
          new RegExp(`\\b${name} +as +(\\w+)`).exec(this.map.codeLines[line - 1] ?? '')?.[1] ?? [],
      ),
    );
    // Where the file declares a name itself, it means its own. A `require` only binds the other's.
    const own = this.map.declarations.flatMap(({ line, names: declared }) =>
      /\b(?:require|import)\b/.test(this.map.codeLines[line - 1] ?? '') ? [] : declared,
    );
    const outside = {
      line: 0,
      endLine: 0,
      names: [...names.filter((name) => !own.includes(name)), ...aliases],
    };
    const uses = this.followUses(outside);
    return {
      links: [...uses.ranges].map(({ link }) => link),
      names: uses.names.slice(outside.names.length),
    };
  }

  private hasCode(line: number): boolean {
    return Boolean(this.map.codeLines[line - 1]?.trim());
  }

  private findLineClaims(line: number, isExplained: boolean): Claim[] {
    const toClaims = (ranges: Iterable<MarkedRange>, relation: Relation): Claim[] =>
      [...ranges].map(({ link }) => ({ link, relation, line }));
    const inside = toClaims(this.listHolders(line), 'inside');
    // A comment or an empty line has no effect on other code.
    if (!this.hasCode(line)) return inside;
    const declaration = this.findDeclaration(line);
    const own = declaration ? this.listOwnRanges(declaration, line) : [];
    const users = declaration ? [...this.followUses(declaration).ranges] : [];
    const nearby = isExplained || own.length + users.length > 0 ? own : this.map.ranges;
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
  private followUses(start: Declaration): Uses {
    const known = this.usesByDeclaration.get(start);
    if (known) return known;
    const uses: Uses = { ranges: new Set(), names: [] };
    const tests = this.map.ranges.filter(({ link }) => link.marker.test);
    // A loop over a set also visits what is added on the way.
    const reached = new Set([start]);
    for (const declaration of reached) {
      const lines = declaration.names
        .flatMap((name) => this.linesByName.get(name) ?? [])
        .filter((line) => !holdsLine(declaration, line));
      for (const line of lines) {
        const user = this.findDeclaration(line);
        if (!user || user.isImport) continue;
        reached.add(user);
        const own = this.listOwnRanges(user, line);
        for (const range of own.length > 0 ? own : this.listHolders(line)) uses.ranges.add(range);
      }
      if (this.listOwnRanges(declaration, 0).length > 0) continue;
      uses.names.push(...declaration.names);
      // In a test file, what nothing names may be a hook, which the runner calls for every test.
      if (lines.length === 0 && declaration !== start)
        for (const range of tests) uses.ranges.add(range);
    }
    this.usesByDeclaration.set(start, uses);
    return uses;
  }
}
