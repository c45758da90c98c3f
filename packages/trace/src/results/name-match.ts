// Follows the full name of a case through the groups and tests that a file declares.
import type { TestDeclaration } from '../outline/declaration.js';
import { NamePattern } from './name-pattern.js';

/** What runners put between the name of a group and that of its child. */
const SEPARATOR = / > | › |::| - |: |[ /.$+-]/y;
const ARROW = / > | › /y;
const ANY_SEPARATOR = new RegExp(SEPARATOR.source, 'g');
/** What follows a function's name: its arguments, its row, a subtest, or Go's count of namesakes. */
const IDENTIFIER_SUFFIX = /^(?: ?[[({<]|\/|::| > | with data set|#\d+(?:\/|$))/;
/** These suffixes leave the case the test itself, and no part of it. */
const SAME_TEST_SUFFIX = /^(?:|#\d+|\(\))$/;
/** A test that is inherited, or whose group is left out, gives way to one that matches directly. */
const INDIRECT_COST = 0.01;
/** The groups before a shared test count a little less than those that a file spells out. */
const UNDECLARED_WEIGHT = 0.99;

export interface NameMatch {
  declaration: TestDeclaration;
  /** The number of characters in the case's name that the source spells out. */
  score: number;
  /** Whether the declaration's name reaches the end of the case's name. */
  isWhole: boolean;
  /** Whether the declaration's own name is computed, so that it would match any case. */
  isComputed: boolean;
  /** Whether the test is inherited or shared, and so was run under another group than its own. */
  isBorrowed: boolean;
}

/** The tests that a group runs besides those that it declares. */
export interface BorrowedTests {
  /** Returns the classes that a class extends, or the shared tests that a file may use. */
  listSources(group: TestDeclaration): readonly TestDeclaration[];
}

const patterns = new WeakMap<TestDeclaration, NamePattern[]>();

function getPatterns(declaration: TestDeclaration): NamePattern[] {
  let found = patterns.get(declaration);
  if (!found) {
    found = [declaration.name, ...(declaration.aliases ?? [])].map((each) => new NamePattern(each));
    patterns.set(declaration, found);
  }
  return found;
}

/** Lists where a child's name may start after a group's name that ends at `end`. */
function listChildStarts(text: string, end: number, onlyArrows: boolean): number[] {
  ARROW.lastIndex = end;
  if (onlyArrows) return ARROW.test(text) ? [ARROW.lastIndex] : [];
  SEPARATOR.lastIndex = end;
  const separator = SEPARATOR.exec(text)?.[0];
  const starts = separator ? [end + separator.length] : [];
  // The child's own name may start with a dash, and RSpec joins `Shelf` and `#size` directly.
  if (separator && separator.length > 1 && text[end] === ' ') starts.push(end + 1);
  if (/^[#.]|^::/.test(text.slice(end, end + 2))) starts.push(end);
  return starts;
}

function listLaterStarts(text: string, start: number): number[] {
  const separators = [...text.slice(start).matchAll(ANY_SEPARATOR)];
  return [start, ...separators.map((found) => start + found.index + found[0].length)];
}

/**
 * Lists the tests that the name may be of, and the groups that it may be in. `root` is a file's
 * declaration, and `text` is the case's name as seen from that file. With `onlyArrows`, a
 * space or a dot is part of a title and never ends a group's name.
 */
export function matchName(
  text: string,
  root: TestDeclaration,
  borrowed: BorrowedTests,
  onlyArrows = false,
): NameMatch[] {
  const matches: NameMatch[] = [];
  /** The best score with which each group was entered at each offset. It bounds the search. */
  const entered = new Map<TestDeclaration, Map<number, number>>();

  const enter = (
    group: TestDeclaration,
    start: number,
    score: number,
    isBorrowed: boolean,
  ): void => {
    const scores = entered.get(group) ?? new Map<number, number>();
    if ((scores.get(start) ?? -Infinity) >= score) return;
    entered.set(group, scores.set(start, score));
    for (const child of group.children) visit(child, start, score, isBorrowed);
    for (const source of borrowed.listSources(group)) {
      if (source.sharedAs === undefined) enter(source, start, score - INDIRECT_COST, true);
      else visit(source, start, score - INDIRECT_COST, true);
    }
  };

  const visit = (
    node: TestDeclaration,
    from: number,
    before: number,
    wasBorrowed: boolean,
  ): void => {
    const firstStarts = node.sharedAs === undefined ? [from] : listLaterStarts(text, from);
    const scoreAt = (start: number): number => before + (start - from) * UNDECLARED_WEIGHT;
    // A runner may leave out the name of a group that is only a helper, or a Gherkin rule.
    if (node.kind === 'group' && node.isTentative) {
      for (const start of firstStarts)
        enter(node, start, scoreAt(start) - INDIRECT_COST, wasBorrowed || start > from);
    }
    for (const pattern of getPatterns(node)) {
      for (const start of pattern.isComputed ? [from] : firstStarts) {
        const isBorrowed = wasBorrowed || start > from;
        for (const end of pattern.findEnds(text, start)) {
          const score = scoreAt(start) + pattern.length;
          const rest = text.slice(end);
          const starts = listChildStarts(text, end, onlyArrows);
          const hasSuffix = node.isIdentifier
            ? IDENTIFIER_SUFFIX.test(rest)
            : rest.startsWith(' > ');
          if (!rest || (node.kind === 'test' ? hasSuffix : starts.length > 0)) {
            const isWhole = node.kind === 'test' ? SAME_TEST_SUFFIX.test(rest) : !rest;
            const { isComputed } = pattern;
            matches.push({ declaration: node, score, isWhole, isComputed, isBorrowed });
          }
          if (node.kind === 'test' && node.children.length === 0) continue;
          for (const next of starts) enter(node, next, score + next - end, isBorrowed);
        }
      }
    }
  };

  enter(root, 0, 0, false);
  return matches;
}
