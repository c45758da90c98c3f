// Reads a blog's ordinary Markdown posts, which declare no type, as articles.
import { posix } from 'node:path';
import { parseDate } from '../../core/dates.js';
import type { Document } from '../../core/document.js';
import { scalarToText, type JsonObject } from '../../core/json.js';
import { isInside } from '../../core/paths.js';
import { defineReader, type ReadContext, type SourceFile } from '../../core/reader.js';
import { countsAsSkipped } from '../../readers/skipped.js';
import { proseReader, toArtifactId } from '../artifacts/index.js';

const DATE_PREFIX = /^\d{4}-\d\d-\d\d(?=-)/;

/** Other site generators do not publish a post that says so, and so it is not published here. */
function isWithheld(path: string, { draft, published }: JsonObject): boolean {
  const isYes = (value: unknown): boolean => /^(?:true|yes|on|1)$/i.test(String(value));
  return (
    /(?:^|\/)_?drafts\//i.test(path) ||
    isYes(draft) ||
    /^(?:false|no|off|0)$/i.test(String(published))
  );
}

async function read(file: SourceFile, context: ReadContext): Promise<Document | undefined> {
  const { path } = file;
  const { mode, contentDir } = context.config;
  // A file under `specs/` has a title too, but is no post.
  const isSpec = isInside(path, 'specs') && !isInside(contentDir, 'specs');
  if (mode !== 'journal' || isSpec || !countsAsSkipped(path)) return undefined;
  const typed = await proseReader.read(file, context);
  if (typed) return typed;

  const { data, broken } = context.readFrontMatter();
  const body = await context.parseMarkdown();
  const hasTitle =
    Object.keys(data).some((key) => key.toLowerCase() === 'title') ||
    (body[0]?.type === 'heading' && body[0].depth === 1);
  if (!hasTitle || broken || isWithheld(path, data)) return undefined;
  const { dir, name } = posix.parse(path);
  const stem = name === 'index' && dir !== contentDir ? posix.basename(dir) : name;
  const written = scalarToText(data.pubDate) ?? DATE_PREFIX.exec(stem)?.[0] ?? '';
  const document = await context.createDocument({
    type: 'article',
    id: data.id === undefined ? toArtifactId(stem) : undefined,
    date: data.date === undefined ? parseDate(written) : undefined,
    body,
    freeIds: true,
  });
  // As in every `.md` file, a link that leads nowhere is a warning.
  for (const reference of document.references) reference.missing ??= 'warning';
  return data.id === undefined
    ? { ...document, fallbackId: toArtifactId(posix.relative(contentDir, `${dir}/${name}`)) }
    : document;
}

export const postReader = defineReader({ extensions: ['.md'], read });
