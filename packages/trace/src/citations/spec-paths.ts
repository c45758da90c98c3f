// Follows the paths into a convention's folder that comments hold.
import { posix } from 'node:path';
import { CONVENTIONS, joinRef, LineIndex, type Spec } from '@starspec/compiler/core';
import { toTraceFinding } from '../common/findings.js';
import { isInComment } from '../common/line-context.js';
import type { FoundCitations } from './found-citations.js';

const ARCHIVE = 'openspec/changes/archive';
const EXAMPLE = /\be\.g\.|\bexample|\bsuch as\b|\blike\b/i;
const SEGMENT = String.raw`(?!\.\.)[\p{L}\p{N}_.-]+`;

/** Lists the folders that hold the project's features, changes and decisions, each with its `/`. */
export function listSpecFolders(spec: Spec): string[] {
  const folders = spec.documents.flatMap(({ convention, path }) => {
    if (convention?.name === 'openspec') return ['openspec/specs', 'openspec/changes'];
    if (convention?.name === 'adr')
      return CONVENTIONS.adr.folders.filter((each) => path.startsWith(`${each}/`));
    return convention?.folder ? CONVENTIONS[convention.name].folders.slice(0, 1) : [];
  });
  return [...new Set(folders)].map((folder) => `${folder}/`);
}

/** Checks for a path that only shows the form of one, in its line or under an `@example`. */
function isExample(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 2000), offset);
  const opening = before.lastIndexOf('/*');
  const block = opening > before.lastIndexOf('*/') ? before.slice(opening) : '';
  return block.includes('@example') || EXAMPLE.test(before.slice(before.lastIndexOf('\n') + 1));
}

export class SpecPaths {
  private readonly pattern: RegExp;

  constructor(
    folders: readonly string[],
    private readonly spec: Spec,
  ) {
    const start = folders.map((folder) => folder.replaceAll('.', '\\.')).join('|');
    this.pattern = new RegExp(
      String.raw`((?:${start})${SEGMENT}(?:/${SEGMENT})*)(/?)(?:#([\p{L}\p{N}_./-]*[\p{L}\p{N}]))?`,
      'gu',
    );
  }

  find(file: string, text: string): FoundCitations {
    const { markers, findings }: FoundCitations = { markers: [], findings: [] };
    let lines: LineIndex | undefined;
    for (const { 0: all, 1: written = '', 2: slash, 3: anchor, index } of text.matchAll(
      this.pattern,
    )) {
      // A path that has more in front of it is of another project, or is a URL.
      const before = text.slice(Math.max(0, index - 40), index).replace(/(?:\.{1,2}\/)+$/, '');
      if (/[\p{L}\p{N}_./-]$/u.test(before) || !isInComment(text, index)) continue;
      const path = written.replace(/\.+$/, '');
      const at = (lines ??= new LineIndex(text)).at(index);
      const document = this.spec.documentAt(path);
      const target = document && this.spec.find(joinRef(document.ref, anchor));
      if (document)
        markers.push({
          text: (target ?? document).ref,
          at,
          line: at.line,
          quoted: false,
          cited: all,
        });
      // The path may be a pattern, or go on in the next line.
      const isCut =
        !slash &&
        (/[-_]$|\.\.\.$/.test(written) || /^[*{<[$%]/.test(text.charAt(index + all.length)));
      if (isCut || isExample(text, index) || this.exists(path, file)) continue;
      findings.push(
        toTraceFinding(file, { code: 'unresolved-citation', at, ...this.describe(path) }),
      );
    }
    return { markers, findings };
  }

  private exists(path: string, file: string): boolean {
    const { source, documents } = this.spec;
    if (source.kind(path) ?? source.kind(posix.join(posix.dirname(file), path))) return true;
    // `specs/` is a common name, so only a numbered folder in it is taken for a feature's.
    if (/^specs\/(?!\d)/.test(path) && !source.kind(path.split('/', 2).join('/'))) return true;
    // A number alone, as in `specs/077`, stands for the folder or the record that has it.
    return /\/\d+$/.test(path) && documents.some((each) => each.path.startsWith(`${path}-`));
  }

  private describe(path: string): { message: string; hint: string } {
    const change = /^openspec\/changes\/([^/]+)/.exec(path)?.[1];
    const archived = (change ? this.spec.source.list(ARCHIVE) : [])
      .map((each) => each.split('/', 4).join('/'))
      .find((folder) => posix.basename(folder).replace(/^\d{4}-\d\d-\d\d-/, '') === change);
    return {
      message: `There is no "${path}".`,
      hint: archived
        ? `The change was archived as ${archived}. Point at the spec that it changed.`
        : 'Correct the path, or remove it if the file is gone.',
    };
  }
}
