// Reads architecture decision records, as adr-tools and MADR write them.
import { posix } from 'node:path';
import { CONVENTIONS } from '../../core/conventions.js';
import { parseDate } from '../../core/dates.js';
import type { Document } from '../../core/document.js';
import { scalarToText } from '../../core/json.js';
import { isInside } from '../../core/paths.js';
import { plainText } from '../../core/plain-text.js';
import type { Content } from '../../core/tag.js';
import { toKebabCase } from '../../core/words.js';
import { mapSections } from '../../readers/sections.js';
import { countsAsSkipped } from '../../readers/skipped.js';
import { proseReader, toArtifactId } from '../artifacts/index.js';
import {
  createConventionDocument,
  isInSourceFolder,
  linkToFile,
  readProse,
  toPathId,
  type MainFile,
} from './common/document.js';
import { takeTitle } from './markdown/header.js';
import { replaceNoBreakSpaces } from './markdown/spaces.js';

const { folders } = CONVENTIONS.adr;
const NUMBERED_NAME = /^(?:adr[-_ ]?)?(\d+)/i;
const RELATION =
  /\b(superse(?:ded by|des)|amend(?:ed by|s))[*_]*:?[*_]* +(?:(\[)|(?:ADR[- ]?)(\d+))/gi;

/** Returns the first block under the first heading whose title matches. */
function findSectionStart(nodes: readonly Content[], title: RegExp): string | undefined {
  let text: string | undefined;
  mapSections(nodes, 'any', (section) => {
    const [first] = section.body;
    if (first && first.type !== 'heading' && title.test(section.title))
      text ??= plainText(
        first.type === 'paragraph'
          ? [{ ...first, children: first.children.filter(({ type }) => type !== 'delete') }]
          : [first],
      );
    return undefined;
  });
  return text;
}

/** Reads a line such as `Date: 2024-05-01` or `* Status: accepted` above the first section. */
function findField(name: string, { file }: MainFile): string | undefined {
  const [head = ''] = replaceNoBreakSpaces(file.text).split(/^## /m, 1);
  return new RegExp(String.raw`^(?:[-*] )?\**${name}\**:\** *(.+)`, 'im').exec(head)?.[1];
}

/** Of a status such as "Superseded by 7. Use queues", only the first word is the status. */
function toStatus(text: string | undefined): string | undefined {
  const plain = text?.replace(/^[^\p{L}]+|["'*_.\s]+$/gu, '').toLowerCase();
  return plain && /^[\p{L} -]{1,20}$/u.test(plain) && !/ by\b/.test(plain)
    ? plain
    : /^\p{L}{1,20}/u.exec(plain ?? '')?.[0];
}

/** Names the links that follow "Superseded by" and its like, and links the numbers that do. */
function addRelations(document: Document, main: MainFile): void {
  const { references, path } = document;
  const relations = replaceNoBreakSpaces(main.file.text).matchAll(RELATION);
  for (const { 0: all, 1: words = '', 3: number, index } of relations) {
    const kind = toKebabCase(words);
    const at = main.positionAt(index + all.length - (number ?? '').length);
    const link = references.find((each) => each.at.line === at.line && each.at.column >= at.column);
    if (!number) {
      if (link) link.kind = kind;
      continue;
    }
    const hasNumber = (other: string): boolean =>
      Number(NUMBERED_NAME.exec(posix.basename(other))?.[1]) === Number(number);
    const target = main.listFiles(posix.dirname(path)).find(hasNumber);
    if (target) linkToFile(document, kind, target, at);
  }
}

export async function read(main: MainFile): Promise<Document | undefined> {
  const { path } = main.file;
  const { name } = posix.parse(path);
  if (!countsAsSkipped(path) || /^(?:index|(?:adr-|[0x]+-)?template.*)$/i.test(name))
    return undefined;
  // In a source folder, a file that has a type of its own keeps it.
  const typed = isInSourceFolder(main) && (await proseReader.read(main.file, main));
  if (typed) return typed;

  const prose = await readProse(main);
  const outcome = findSectionStart(prose.body, /^decision(?: outcome)?$/i);
  const { data } = main.readFrontMatter();
  const status =
    scalarToText(data.status) ??
    findSectionStart(prose.body, /^status$/i) ??
    findField('Status', main);
  const sections = prose.body.filter((node) => node.type === 'heading' && node.depth === 2);
  if (!NUMBERED_NAME.test(name) && !outcome && !status && sections.length < 2) return undefined;
  const folder = folders.find((each) => isInside(path, each)) ?? '';
  const document = await createConventionDocument(
    {
      type: 'decision',
      id: toArtifactId(name),
      title: takeTitle(prose),
      status: toStatus(status),
      date: data.date === undefined ? parseDate(findField('Date', main) ?? '') : undefined,
      description: data.description === undefined ? outcome : undefined,
      // The rest of a status in the front matter would otherwise be lost.
      meta:
        data.status && toStatus(status) !== status?.toLowerCase()
          ? { statusNote: data.status }
          : {},
      prose,
      convention: { name: 'adr' },
      fallbackId: toPathId(path, folder),
    },
    main,
  );
  addRelations(document, main);
  return document;
}
