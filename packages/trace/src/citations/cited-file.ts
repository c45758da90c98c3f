// One source file, with the features that it names and where it names them.
import { LineIndex, type Document } from '@starspec/compiler/core';
import {
  findAttachedMention,
  type Citation,
  type FeatureIndex,
  type FeatureMention,
} from '@starspec/compiler/processors';
import { getLinePrefix, isCommentLine } from '../common/line-context.js';
import { getIndent } from '../syntax/layout.js';

/** A mention with the features that have its name. There are none if the feature is gone. */
export interface NamedFeature extends FeatureMention {
  features: Document[];
  line: number;
  /** Whether it only describes something else, as in "the spec-032 hash", and has no ids of its own. */
  isPassing: boolean;
}

const PASSING =
  /\b(?:the|an?|its|their|pre|post|since|like|unlike|after|before|than|same|existing)(?: \w+)??[\s/*#-]+$/i;
/** In "implements the spec 085 gates", the feature is the subject after all. */
const OWNING = /\b(?:implements?|covers?|tests?|verif(?:y|ies)) the[\s/*#]+$/i;
const DISCLAIMER_BEFORE =
  /\b(?:TODO|FIXME)\b[^.]*$|(?:\b[Ee]xcept(?: for)?|(?:\b[Nn]ot|n't) (?:yet )?(?:cover|test|implement)\w*:?) \(?$/;
const DISCLAIMER_AFTER =
  /^\)?:? (?:(?:is|are) )?\(?(?:not (?:yet )?(?:tested|covered|implemented)|untested|out of scope)/i;
/** Generated code may be one very long line. */
const MAX_DISTANCE_ON_LINE = 200;
/** How many lines above a citation a feature may be named and still be near it. */
const NEAR_LINES = 3;

export class CitedFile {
  readonly citations: Citation[];
  readonly lines: LineIndex;
  private named: NamedFeature[] | undefined;
  private textLines: string[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly index: FeatureIndex,
  ) {
    this.citations = index.syntax.findCitations(text);
    this.lines = new LineIndex(text);
  }

  get mentions(): NamedFeature[] {
    return (this.named ??= this.index.syntax.findMentions(this.text).flatMap((mention) => {
      const features = this.index.findFeatures(mention);
      const { line } = this.lines.at(mention.start);
      if (features.length === 0 && !mention.isCertain) return [];
      const before = this.text.slice(Math.max(0, mention.start - 40), mention.start);
      const isPassing =
        PASSING.test(before) &&
        !OWNING.test(before) &&
        /^(?:'s)?[ \n-]/.test(this.text.slice(mention.end, mention.end + 3)) &&
        !this.hasOwnIds(mention);
      return { ...mention, features, line, isPassing };
    }));
  }

  /** Finds the feature that is named directly before or after a citation. */
  findAttached(citation: Citation): NamedFeature | undefined {
    return findAttachedMention(citation, this.mentions, this.text) ?? this.findFolderName(citation);
  }

  findOnLine(citation: Citation): NamedFeature | undefined {
    const { start, end } = citation.list;
    const { line } = this.lines.at(start);
    const own = this.mentions.filter(
      (each) =>
        !each.isPassing &&
        each.line === line &&
        Math.abs(each.start - start) < MAX_DISTANCE_ON_LINE,
    );
    return (
      own.findLast((each) => each.end <= start) ??
      own.find((each) => each.start >= end && !this.hasOwnIds(each))
    );
  }

  /** Lists the features that the citation's comment names, or else the lines right around it. */
  listNear({ offset }: Citation): NamedFeature[] {
    const { line } = this.lines.at(offset);
    const isComment = (each: number): boolean => isCommentLine(this.getLine(each));
    let [first, last] = [line, line];
    while (isComment(first - 1)) first--;
    while (isComment(last) && isComment(last + 1)) last++;
    const select = (from: number, to: number): NamedFeature[] =>
      this.mentions.filter(
        (each) =>
          from <= each.line &&
          each.line <= to &&
          !each.isPassing &&
          !(each.start > offset && this.hasOwnIds(each)),
      );
    // The line under a comment may be a test, whose title names the feature.
    const ranges = [select(first, last), isComment(line) ? select(last + 1, last + 1) : []];
    const named = ranges.find(({ length }) => length > 0);
    if (named) return named;
    const enclosing = this.listEnclosingLines(line).map((each) => select(each, each));
    return enclosing.find(({ length }) => length > 0) ?? select(first - NEAR_LINES, first);
  }

  /** Checks whether a citation's line says that the work is still to be done, or is not done here. */
  isDisclaimed({ list }: Citation): boolean {
    const before = getLinePrefix(this.text, list.start);
    const after = /^[^\n.;]{0,60}/.exec(this.text.slice(list.end, list.end + 60))?.[0] ?? '';
    return DISCLAIMER_BEFORE.test(before) || DISCLAIMER_AFTER.test(after);
  }

  /** Returns the citation's line with the comment and the code right around it. */
  getSurroundings({ offset }: Citation): string {
    const { line, column } = this.lines.at(offset);
    const own = this.getLine(line).slice(Math.max(0, column - 200), column + 200);
    return (
      [-3, -2, -1, 1, 2, 3].map((step) => this.getLine(line + step).slice(0, 200)).join('\n') +
      `\n${own}`
    );
  }

  /** Lists the lines that open the blocks around a line, such as a `describe`, innermost first. */
  private listEnclosingLines(line: number): number[] {
    const lines: number[] = [];
    let indent = getIndent(this.getLine(line));
    for (let above = line - 1; above > 0 && indent > 0; above--) {
      const text = this.getLine(above);
      if (!text.trim() || isCommentLine(text) || getIndent(text) >= indent) continue;
      lines.push(above);
      indent = getIndent(text);
    }
    return lines;
  }

  private getLine(line: number): string {
    return (this.textLines ??= this.text.split('\n'))[line - 1] ?? '';
  }

  private hasOwnIds(mention: FeatureMention): boolean {
    const next = this.citations.find(({ list }) => list.start >= mention.end);
    return next !== undefined && findAttachedMention(next, [mention], this.text) !== undefined;
  }

  /** Finds a feature's bare name directly before the ids, or in brackets after them. */
  private findFolderName({ list }: Citation): NamedFeature | undefined {
    const before = /(?<![\w/.-])([\w-]+)(?:'s)?[:,]? \(?$/.exec(
      this.text.slice(Math.max(0, list.start - 80), list.start),
    );
    const after = /^ ?(?:\(|of |in )([\w-]+)(?![\w/.-])/.exec(
      this.text.slice(list.end, list.end + 80),
    );
    for (const name of [before?.[1], after?.[1]]) {
      const found = name ? this.index.findFeatures({ name, isCertain: false }) : [];
      const features = found.filter((each) => this.index.getName(each) === name);
      const { line } = this.lines.at(list.start);
      if (name && features.length > 0)
        return { name, ...list, isCertain: true, isPassing: false, features, line };
    }
    return undefined;
  }
}
