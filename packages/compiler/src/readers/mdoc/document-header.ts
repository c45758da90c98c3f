// A document's type, id and title: from its front matter, else as its file name suggests.
import { posix } from 'node:path';
import type { Report } from '../../core/diagnostic.js';
import { STATUSES, type Document } from '../../core/document.js';
import { FILE_START } from '../../core/position.js';
import type { ReadContext, SourceFile } from '../../core/reader.js';
import { didYouMean, nearest } from '../../core/suggest.js';
import { humanise, kebab, series } from '../../core/words.js';
import { checkName, usableId } from '../../rules/naming.js';
import type { FrontMatter } from '../front-matter.js';
import type { Header } from '../header.js';

type Fields = Header['fields'];

function impliedType({ path, text }: SourceFile, { registry }: ReadContext): string | undefined {
  const suffix = posix.basename(path).split('.').at(-2) ?? '';
  const names = [...text.slice(0, 5000).matchAll(/\{%\s*([\w-]+)/g)].map(([, name]) => name ?? '');
  const root = names.find((name) => registry.tags.get(name)?.parents?.includes('document'));
  const byFolder = [...registry.types.values()].find(({ plural }) => path.includes(`/${plural}/`));
  return (registry.typeNamed(suffix) ?? registry.typeNamed(root ?? '') ?? byFolder)?.name;
}

function typeOf(fields: Fields, file: SourceFile, context: ReadContext): string | undefined {
  const { registry, report } = context;
  const written = fields.type;
  if (written === undefined) return impliedType(file, context);
  const at = fields.keyAt.type ?? FILE_START;
  const type = registry.typeNamed(written)?.name;
  if (type && type !== written.toLowerCase()) {
    const message = `"${written}" is the older name of this type.`;
    const fix = { from: written, to: type };
    report({ code: 'older-spelling', at, message, hint: `Write "type: ${type}".`, fix });
  }
  if (type) return type;
  const names = [...registry.types.values()]
    .filter((each) => !each.artifact)
    .map(({ name }) => name);
  const advice = didYouMean(written, names, `Use ${series(names, 'or')}.`);
  report({ code: 'unknown-type', at, message: `No type is named "${written}".`, ...advice });
  return advice.fix?.to ?? impliedType(file, context);
}

function reportMissing(
  fields: Fields,
  { data }: FrontMatter,
  guess: Record<string, string>,
  report: Report,
): void {
  const missing = (['type', 'id', 'title'] as const).filter((key) => fields[key] === undefined);
  if (missing.length === 0) return;
  const [slip] = missing.flatMap((key) =>
    nearest(key, Object.keys(fields.meta)).map((from) => ({ from, to: key })),
  );
  const lines = missing.map((key) => `"${key}: ${guess[key]}"`);
  report({
    code: 'missing-field',
    at: fields.keyAt[slip?.from ?? missing[0] ?? ''] ?? FILE_START,
    message: data
      ? `The front matter has no ${series(missing, 'or')}.`
      : 'The file has no front matter.',
    hint: slip
      ? `Did you mean "${slip.to}"?`
      : `Add ${series(lines, 'and')}${data ? '' : ' between two lines of "---" at the top'}.`,
    fix: slip,
  });
}

function statusOf({ status, keyAt }: Fields, report: Report): string | undefined {
  const known = STATUSES.find((each) => each === status?.toLowerCase());
  if (status === undefined || known) return known;
  report({
    code: 'invalid-value',
    at: keyAt.status ?? FILE_START,
    message: `"${status}" is not a status.`,
    ...didYouMean(status, STATUSES, `Use ${series(STATUSES, 'or')}.`),
  });
  return status;
}

/** Undefined when nothing says what type the file is. */
export function identify(
  fields: Fields,
  frontMatter: FrontMatter,
  file: SourceFile,
  context: ReadContext,
): Pick<Document, 'type' | 'id' | 'title' | 'status'> | undefined {
  const { report } = context;
  const type = typeOf(fields, file, context);
  const at = fields.keyAt.id ?? FILE_START;
  const stem = posix.basename(file.path).replace(/(\.[a-z-]+)?\.mdoc$/i, '');
  const id = fields.id === undefined ? kebab(stem) || 'untitled' : usableId(fields.id, at, report);
  if (type && id === fields.id) checkName('document', id, at, report);
  const title = fields.title ?? humanise(id);
  if (!frontMatter.broken)
    reportMissing(fields, frontMatter, { type: type ?? 'feature', id, title }, report);
  return type === undefined ? undefined : { type, id, title, status: statusOf(fields, report) };
}
