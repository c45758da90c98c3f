import { DATE_HINT, parseDate } from '../../core/dates.js';
import type { Report } from '../../core/diagnostic.js';
import type { Document } from '../../core/document.js';
import { isObject, scalarToText, toArray, type JsonObject } from '../../core/json.js';
import { shiftPosition, type Position } from '../../core/position.js';
import type { Reference } from '../../core/reference.js';
import type { ParsedData } from './yaml.js';

const TEXT_KEYS = [
  'type',
  'id',
  'title',
  'status',
  'domain',
  'description',
  'category',
  'author',
  'date',
] as const;
const LIST_KEYS = ['tags', 'context'] as const;
const KNOWN_KEYS = new Set<string>([...TEXT_KEYS, ...LIST_KEYS]);

export type HeaderReference = Omit<Reference, 'key' | 'scope'>;

/** The standard keys of front matter, in any letter case, and the rest as `meta`. */
export interface Header {
  fields: Partial<Record<(typeof TEXT_KEYS)[number], string>> &
    Pick<Document, 'tags' | 'meta' | 'keyAt'>;
  /** The references that the `context` and `domain` keys make. */
  references: HeaderReference[];
}

interface ListEntry {
  text: string;
  at: Position;
}

/** A value that is not a list counts as a list of one entry. Entries are also split at commas. */
function readListEntries(data: ParsedData, key: string, value: unknown): ListEntry[] {
  return toArray(value).flatMap((entry, index) => {
    const path = Array.isArray(value) ? [key, index] : [key];
    const at = data.valueAt(path);
    // `[feature: x]` parses as a pair, and is reported later as a reference with a colon.
    const pair = isObject(entry) ? Object.entries(entry)[0]?.join(':') : undefined;
    const text = data.written(path) ?? scalarToText(entry) ?? pair ?? '';
    return [...text.matchAll(/[^,\s](?:[^,]*[^,\s])?/g)].map((match) => ({
      text: match[0],
      at: shiftPosition(at, match.index),
    }));
  });
}

export function readHeader(data: ParsedData | undefined, report: Report): Header {
  const fields: Header['fields'] = { tags: [], meta: {}, keyAt: {} };
  const references: HeaderReference[] = [];
  if (!data || !isObject(data.value)) return { fields, references };

  const meta: [string, JsonObject[string]][] = [];
  for (const [written, value] of Object.entries(data.value)) {
    const key = KNOWN_KEYS.has(written.toLowerCase()) ? written.toLowerCase() : written;
    const at = data.keyAt([written]);
    fields.keyAt[key] = at;
    const textKey = TEXT_KEYS.find((name) => name === key);
    if (key === 'tags') {
      fields.tags = [...new Set(readListEntries(data, written, value).map(({ text }) => text))];
    } else if (key === 'context') {
      for (const entry of readListEntries(data, written, value)) {
        references.push({ form: 'document', kind: 'context', ...entry, textAt: entry.at });
      }
    } else if (!textKey || isObject(value)) {
      meta.push([written, value]);
    } else {
      const text = Array.isArray(value)
        ? readListEntries(data, written, value)
            .map((entry) => entry.text)
            .join(', ')
        : (data.written([written]) ?? scalarToText(value));
      if (text) fields[textKey] = text;
      if (text && key === 'domain') {
        const expects = { form: 'document', types: ['domain'], missing: 'warning' } as const;
        references.push({ ...expects, kind: 'domain', text, at, textAt: data.valueAt([written]) });
      }
    }
  }
  fields.meta = Object.fromEntries(meta);

  const domain = fields.domain ?? references.find(({ text }) => text.startsWith('domain/'))?.text;
  if (domain) fields.domain = domain.replace(/^domain\/|#.*/g, '');
  if (fields.title) fields.title = fields.title.replace(/\s*\n\s*/g, ' ');
  if (fields.date) {
    const date = parseDate(fields.date);
    if (date) fields.date = date;
    else {
      const message = `"${fields.date}" is not a date that reads only one way.`;
      report({
        code: 'invalid-value',
        at: fields.keyAt.date ?? data.keyAt([]),
        message,
        hint: DATE_HINT,
      });
    }
  }
  return { fields, references };
}
