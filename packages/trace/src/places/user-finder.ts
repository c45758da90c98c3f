// Follows an unmarked declaration into the other files that name it, as far as the first marked code.
// It goes by names and resolves no import, so that it works alike in every language.
import { posix } from 'node:path';
import { groupBy } from '@starspec/compiler/base';
import type { Spec } from '@starspec/compiler/core';
import { readCodeFile } from '../common/file-text.js';
import { linkMarkers, type MarkerLink } from '../scan/marker-links.js';
import type { FileScanner } from '../scan/scan.js';
import { getLanguageFamily } from '../syntax/grammars.js';
import { ClaimFinder } from './claims.js';
import { mapFile } from './file-map.js';

/** A widely used helper leads to most of a project, and parsing all of that would take minutes. */
const MAX_PARSED_FILES = 200;
/** Such a file is imported by the name of its folder, and passes on what it imports. */
const FOLDER_ENTRY = /(?:^|\/)(?:index|mod|lib|__init__)\.\w+$/;
/** In these languages the files of one folder see each other without an import. */
const FOLDER_SCOPED = /\.(?:go|java|cs)$/;

/** `rate_limit.rb` declares `RateLimit`. */
function simplify(text: string): string {
  return text.toLowerCase().replace(/[_-]/g, '');
}

function getModuleName(file: string): string {
  const isNamedByFolder = FOLDER_ENTRY.test(file) || file.endsWith('.go');
  return simplify(isNamedByFolder ? posix.basename(posix.dirname(file)) : posix.parse(file).name);
}

export class UserFinder {
  /** Set once a file was left out, because too many had been read. */
  isCutShort = false;
  private readonly filesByFamily: ReadonlyMap<string, string[]>;
  private readonly texts = new Map<string, { text: string; simple: string }>();
  private readonly importers = new Map<string, string[]>();
  private readonly finders = new Map<string, ClaimFinder>();

  /** `files` are the source files of the working tree. */
  constructor(
    private readonly spec: Spec,
    files: readonly string[],
    private readonly scanner: FileScanner,
  ) {
    this.filesByFamily = groupBy(files, getLanguageFamily);
  }

  /** Finds the markers outside `file` whose code or tests use some of its names, the nearest first. */
  async find(file: string, names: readonly string[]): Promise<MarkerLink[]> {
    const links = new Set<MarkerLink>();
    const seen = new Set(names.map((name) => `${name} ${file}`));
    const queue = [{ file, names }];
    for (const provider of queue) {
      for (const importer of provider.names.length > 0 ? this.listImporters(provider.file) : []) {
        const { text } = this.read(importer);
        const isNamed = provider.names.some((name) => text.includes(name));
        const uses = isNamed ? (await this.open(importer))?.findUses(provider.names) : undefined;
        for (const link of uses?.links ?? []) links.add(link);
        const passed = [
          ...(uses?.names ?? []),
          ...(FOLDER_ENTRY.test(importer) ? provider.names : []),
        ];
        const fresh = passed.filter((name) => !seen.has(`${name} ${importer}`));
        for (const name of fresh) seen.add(`${name} ${importer}`);
        queue.push({ file: importer, names: fresh });
      }
    }
    return [...links].filter(({ marker }) => marker.file !== file);
  }

  private read(file: string): { text: string; simple: string } {
    let known = this.texts.get(file);
    if (!known) {
      const text = readCodeFile(this.spec.config.root, file);
      this.texts.set(file, (known = { text, simple: simplify(text) }));
    }
    return known;
  }

  private listImporters(file: string): string[] {
    const [name, folder] = [getModuleName(file), posix.dirname(file)];
    const importers =
      this.importers.get(file) ??
      (this.filesByFamily.get(getLanguageFamily(file)) ?? []).filter(
        (other) =>
          other !== file &&
          ((FOLDER_SCOPED.test(file) && posix.dirname(other) === folder) ||
            this.read(other).simple.includes(name)),
      );
    this.importers.set(file, importers);
    return importers;
  }

  private async open(file: string): Promise<ClaimFinder | undefined> {
    if (!this.finders.has(file)) {
      this.isCutShort ||= this.finders.size >= MAX_PARSED_FILES;
      if (this.isCutShort) return undefined;
      const { text } = this.read(file);
      const { links } = linkMarkers((await this.scanner.find(file, text)).markers, this.spec);
      this.finders.set(file, new ClaimFinder(await mapFile(file, text, links)));
    }
    return this.finders.get(file);
  }
}
