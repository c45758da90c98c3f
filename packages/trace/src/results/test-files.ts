import { posix } from 'node:path';
import { addTo, groupBy } from '@starspec/compiler/base';
import { readCodeFile } from '../common/file-text.js';
import { listEnclosing, type TestDeclaration } from '../outline/declaration.js';
import { TYPE_NAME } from '../outline/identifier-header.js';
import type { MarkerScope } from '../outline/marker-scope.js';
import { parseTestOutline, type TestOutline } from '../outline/outline.js';
import type { Marker, Scan } from '../scan/scan.js';
import { getLanguageFamily } from '../syntax/grammars.js';
import { splitWords } from './name-pattern.js';

interface TextIndex {
  filesByWord: Map<string, Set<string>>;
  filesByClass: Map<string, string[]>;
  /** Keyed by each name that starts with a capital letter or an underscore. */
  filesByTypeName: Map<string, string[]>;
}

interface CachedOutline {
  text: string;
  markerCount: number;
  outline: TestOutline;
}

/** A server traces before each answer, so the outlines of the last trace are kept for the next. */
let lastOutlines = new Map<string, CachedOutline>();

/** The project's test files, each read and parsed only when a result may be from it. */
export class TestFiles {
  private readonly markersByFile: ReadonlyMap<string, Marker[]>;
  private readonly filesByFamily: ReadonlyMap<string, string[]>;
  private readonly previous = lastOutlines;
  private readonly outlines = (lastOutlines = new Map<string, CachedOutline>());
  private readonly indexes = new Map<string, TextIndex>();

  constructor(
    private readonly root: string,
    private readonly scan: Scan,
  ) {
    this.markersByFile = groupBy(scan.markers, ({ file }) => file);
    this.filesByFamily = groupBy(scan.testFiles, getLanguageFamily);
  }

  async getOutline(file: string): Promise<TestOutline> {
    const known = this.outlines.get(file);
    if (known) return known.outline;
    const [text, markers] = [this.readText(file), this.markersByFile.get(file) ?? []];
    const cached = this.previous.get(file);
    const isSame = cached?.text === text && cached.markerCount === markers.length;
    const outline = isSame ? cached.outline : await parseTestOutline(file, text, markers);
    this.outlines.set(file, { text, markerCount: markers.length, outline });
    return outline;
  }

  async getScope(marker: Marker): Promise<MarkerScope> {
    const { scopes, root } = await this.getOutline(marker.file);
    const index = this.markersByFile.get(marker.file)?.indexOf(marker) ?? -1;
    const scope = scopes[index] ?? { kind: 'row', within: root };
    if (scope.kind !== 'declared') return scope;
    const declarations = [...scope.declarations];
    for (const each of scope.declarations)
      if (each.isPartial) declarations.push(...(await this.findOtherParts(each)));
    return { ...scope, declarations };
  }

  listInFamily(family: string): string[] {
    return this.filesByFamily.get(family) ?? [];
  }

  /** Lists the test files that hold all of `words`, and are in the same language as `file`. */
  findWithWords(words: readonly string[], file: string): string[] {
    const { filesByWord } = this.getIndex(getLanguageFamily(file));
    const holders = words.map((word) => filesByWord.get(word) ?? new Set<string>());
    const [rarest = [], ...others] = holders.sort((a, b) => a.size - b.size);
    return [...rarest].filter((each) => others.every((files) => files.has(each)));
  }

  /** Lists the test files of any language that hold all of `words`. */
  findInAnyLanguage(words: readonly string[]): string[] {
    return [...this.filesByFamily.values()].flatMap(([first = '']) =>
      this.findWithWords(words, first),
    );
  }

  /** Lists the test files that name a class, and are in the same language as `file`. */
  findWithTypeName(name: string, file: string): string[] {
    return this.getIndex(getLanguageFamily(file)).filesByTypeName.get(name) ?? [];
  }

  /** Finds the classes that `name` may mean in `file`: its own, else its folder's, else any. */
  async findClasses(name: string, file: string): Promise<TestDeclaration[]> {
    const findIn = async (files: readonly string[]): Promise<TestDeclaration[]> => {
      const classes: TestDeclaration[] = [];
      for (const each of files) {
        const { declarations } = await this.getOutline(each);
        classes.push(...declarations.filter((one) => one.bases && one.name === name));
      }
      return classes;
    };
    const own = await findIn([file]);
    if (own.length > 0) return own;
    const files = this.getIndex(getLanguageFamily(file)).filesByClass.get(name) ?? [];
    const near = files.filter((each) => posix.dirname(each) === posix.dirname(file));
    return findIn(near.length > 0 ? near : files);
  }

  private async findOtherParts(part: TestDeclaration): Promise<TestDeclaration[]> {
    const getFullName = (each: TestDeclaration): string =>
      listEnclosing(each)
        .map(({ name, aliases }) => aliases?.at(-1) ?? name)
        .join();
    const parts: TestDeclaration[] = [];
    for (const file of this.findWithTypeName(part.name, part.file)) {
      const { declarations } = await this.getOutline(file);
      parts.push(
        ...declarations.filter(
          (each) => each !== part && each.isPartial && getFullName(each) === getFullName(part),
        ),
      );
    }
    return parts;
  }

  private readText(file: string): string {
    return this.scan.texts.get(file) ?? readCodeFile(this.root, file);
  }

  private getIndex(family: string): TextIndex {
    let index = this.indexes.get(family);
    if (index) return index;
    index = { filesByWord: new Map(), filesByClass: new Map(), filesByTypeName: new Map() };
    for (const file of this.listInFamily(family)) {
      const text = this.readText(file);
      for (const word of new Set(splitWords(text))) {
        const holders = index.filesByWord.get(word);
        if (holders) holders.add(file);
        else index.filesByWord.set(word, new Set([file]));
      }
      for (const name of new Set(text.match(TYPE_NAME))) addTo(index.filesByTypeName, name, file);
      const classes = text.match(/(?<=\b(?:class|interface|trait) +)[\p{L}\p{N}_]+/gu);
      for (const name of new Set(classes)) addTo(index.filesByClass, name, file);
    }
    this.indexes.set(family, index);
    return index;
  }
}
