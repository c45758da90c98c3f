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
const MAX_PARSED_FILES = 100;
/** Names are not unique, so each further file that is passed through adds more chance matches. */
const MAX_STEPS = 2;
/** Such a file is imported by the name of its folder, and passes on what it imports. */
const FOLDER_ENTRY = /(?:^|\/)(?:index|mod|lib|__init__)\.\w+$/;
/** In these languages the files of one folder see each other without an import. */
const FOLDER_SCOPED = /\.(?:go|java|cs)$/;

/** Matches the text by which another file refers to this one. */
function createImportPattern(file: string): RegExp {
  const isNamedByFolder = FOLDER_ENTRY.test(file) || file.endsWith('.go');
  const name = isNamedByFolder ? posix.basename(posix.dirname(file)) : posix.parse(file).name;
  // `rate_limit.rb` declares `RateLimit`.
  const words = (name.match(/[\p{L}\p{N}]+/gu) ?? []).join('[._-]?');
  const isImportedByPath = ['javascript', 'go'].includes(getLanguageFamily(file));
  // An index is imported as `..` from the folders below it.
  const path = `/${words}(?:/index)?(?:\\.\\w+)?/?["']${isNamedByFolder ? `|["']\\.[./]*["']` : ''}`;
  return new RegExp(isImportedByPath ? path : `\\b${words}\\b`, 'i');
}

/** Go keeps a name that starts in lower case to its own folder. */
function isVisible(name: string, file: string, importer: string): boolean {
  return (
    !file.endsWith('.go') ||
    /^\p{Lu}/u.test(name) ||
    posix.dirname(file) === posix.dirname(importer)
  );
}

export class UserFinder {
  /** Set once a file was left out, because too many had been read. */
  isCutShort = false;
  private readonly filesByFamily: ReadonlyMap<string, string[]>;
  private readonly texts = new Map<string, string>();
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
    if (names.length === 0) return [];
    const links = new Set<MarkerLink>();
    const seen = new Set(names.map((name) => `${name} ${file}`));
    const queue = [{ file, names, steps: 1 }];
    for (const provider of queue) {
      for (const importer of this.listImporters(provider.file)) {
        const text = this.read(importer);
        const named = provider.names.filter(
          (name) => isVisible(name, provider.file, importer) && text.includes(name),
        );
        const uses = named.length > 0 ? (await this.open(importer))?.findUses(named) : undefined;
        for (const link of uses?.links ?? []) links.add(link);
        const passOn = (passed: readonly string[], steps: number): void => {
          const fresh = passed.filter((name) => !seen.has(`${name} ${importer}`));
          for (const name of fresh) seen.add(`${name} ${importer}`);
          if (fresh.length > 0 && steps <= MAX_STEPS)
            queue.push({ file: importer, names: fresh, steps });
        };
        if (FOLDER_ENTRY.test(importer)) passOn(provider.names, provider.steps);
        passOn(uses?.names ?? [], provider.steps + 1);
      }
    }
    return [...links].filter(({ marker }) => marker.file !== file);
  }

  private read(file: string): string {
    const text = this.texts.get(file) ?? readCodeFile(this.spec.config.root, file);
    this.texts.set(file, text);
    return text;
  }

  private listImporters(file: string): string[] {
    const known = this.importers.get(file);
    if (known) return known;
    const [pattern, folder] = [createImportPattern(file), posix.dirname(file)];
    const importers = (this.filesByFamily.get(getLanguageFamily(file)) ?? []).filter(
      (other) =>
        other !== file &&
        ((FOLDER_SCOPED.test(file) && posix.dirname(other) === folder) ||
          pattern.test(this.read(other))),
    );
    this.importers.set(file, importers);
    return importers;
  }

  private async open(file: string): Promise<ClaimFinder | undefined> {
    if (!this.finders.has(file)) {
      this.isCutShort ||= this.finders.size >= MAX_PARSED_FILES;
      if (this.isCutShort) return undefined;
      const text = this.read(file);
      const { links } = linkMarkers((await this.scanner.find(file, text)).markers, this.spec);
      this.finders.set(file, new ClaimFinder(await mapFile(file, text, links)));
    }
    return this.finders.get(file);
  }
}
