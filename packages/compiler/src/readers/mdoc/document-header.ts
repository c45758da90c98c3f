// Determines a document's type, id and title from its front matter, or else from its file name.
import { posix } from 'node:path';
import type { Report } from '../../core/diagnostic.js';
import { STATUSES, type Document } from '../../core/document.js';
import { FILE_START } from '../../core/position.js';
import type { ReadContext, SourceFile } from '../../core/reader.js';
import { findClosestMatches, suggestCorrection } from '../../core/suggest.js';
import { formatSeries, humanise } from '../../core/words.js';
import type { FrontMatter } from '../syntax/front-matter.js';
import type { Header } from '../syntax/header.js';
import { resolveDocumentId } from '../syntax/naming.js';

type HeaderFields = Header['fields'];

function inferType({ path, text }: SourceFile, { registry }: ReadContext): string | undefined {
  const suffix = posix.basename(path).split('.').at(-2) ?? '';
  const names = [...text.slice(0, 5000).matchAll(/\{%\s*([\w-]+)/g)].map(([, name]) => name ?? '');
  const root = names.find((name) => registry.tags.get(name)?.parents?.includes('document'));
  const byFolder = [...registry.types.values()].find(({ plural }) => path.includes(`/${plural}/`));
  return (registry.typeNamed(suffix) ?? registry.typeNamed(root ?? '') ?? byFolder)?.name;
}

function resolveType(
  fields: HeaderFields,
  file: SourceFile,
  context: ReadContext,
): string | undefined {
  const { registry, report } = context;
  const written = fields.type;
  if (written === undefined) return inferType(file, context);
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
  const advice = suggestCorrection(written, names, `Use ${formatSeries(names, 'or')}.`);
  report({ code: 'unknown-type', at, message: `No type is named "${written}".`, ...advice });
  return advice.fix?.to ?? inferType(file, context);
}

function reportMissingFields(
  fields: HeaderFields,
  { data }: FrontMatter,
  guess: Record<string, string>,
  report: Report,
): void {
  const missing = (['type', 'id', 'title'] as const).filter((key) => fields[key] === undefined);
  if (missing.length === 0) return;
  const [typo] = missing.flatMap((key) =>
    findClosestMatches(key, Object.keys(fields.meta)).map((from) => ({ from, to: key })),
  );
  const lines = missing.map((key) => `"${key}: ${guess[key]}"`);
  report({
    code: 'missing-field',
    at: fields.keyAt[typo?.from ?? missing[0] ?? ''] ?? FILE_START,
    message: data
      ? `The front matter has no ${formatSeries(missing, 'or')}.`
      : 'The file has no front matter.',
    hint: typo
      ? `Did you mean "${typo.to}"?`
      : `Add ${formatSeries(lines, 'and')}${data ? '' : ' between two lines of "---" at the top'}.`,
    fix: typo,
  });
}

function resolveStatus({ status, keyAt }: HeaderFields, report: Report): string | undefined {
  const known = STATUSES.find((each) => each === status?.toLowerCase());
  if (status === undefined || known) return known;
  report({
    code: 'invalid-value',
    at: keyAt.status ?? FILE_START,
    message: `"${status}" is not a status.`,
    ...suggestCorrection(status, STATUSES, `Use ${formatSeries(STATUSES, 'or')}.`),
  });
  return status;
}

/** Returns undefined when the type of the file cannot be determined. */
export function identifyDocument(
  fields: HeaderFields,
  frontMatter: FrontMatter,
  file: SourceFile,
  context: ReadContext,
): Pick<Document, 'type' | 'id' | 'title' | 'status'> | undefined {
  const { report } = context;
  const type = resolveType(fields, file, context);
  const stem = posix.basename(file.path).replace(/(\.[a-z-]+)?\.mdoc$/i, '');
  const id = resolveDocumentId(fields, { stem, checksName: Boolean(type) }, report);
  const title = fields.title ?? humanise(id);
  if (!frontMatter.broken)
    reportMissingFields(fields, frontMatter, { type: type ?? 'feature', id, title }, report);
  return type === undefined
    ? undefined
    : { type, id, title, status: resolveStatus(fields, report) };
}
