// A fast path for simple front matter, which has only a few words after each key. The YAML library
// takes longer on such front matter than reading the rest of the file takes. The result is the same
// as the library's.
import type { Json } from '../../core/json.js';
import type { Position } from '../../core/position.js';
import type { DataPath, ParsedData } from './yaml.js';

const WORDS = String.raw`\p{L}(?:[\p{L}\p{N} ,.;'()/?_-]*[\p{L}\p{N}.)?])?`;
const ENTRY = String.raw`\p{L}[\p{L}\p{N}./_-]*`;
const LINE = new RegExp(
  String.raw`\n([a-z][a-z-]*): (?:(${WORDS})|\[(${ENTRY}(?:, ${ENTRY})*)\])(?=\n)`,
  'uy',
);
const KEYWORD = /^(?:true|false|null)$/i;

interface PlainField {
  keyOffset: number;
  valueOffset: number;
  value: string | string[];
}

function getValueOffset(
  { valueOffset, value }: PlainField,
  index: DataPath[number] | undefined,
): number {
  if (typeof index !== 'number' || typeof value === 'string') return valueOffset;
  return value
    .slice(0, index)
    .reduce((offset, entry) => offset + entry.length + 2, valueOffset + 1);
}

/**
 * `text` must start and end with a line break. Returns undefined if it contains anything but plain
 * fields.
 */
export function parsePlainYaml(
  text: string,
  at: (offset: number) => Position,
): ParsedData | undefined {
  const fields = new Map<unknown, PlainField>();
  const values: Record<string, Json> = {};
  for (LINE.lastIndex = 0; LINE.lastIndex < text.length - 1;) {
    const match = LINE.exec(text);
    const key = match?.[1];
    const value = match?.[2] ?? match?.[3]?.split(', ');
    if (!match || !key || !value || fields.has(key)) return undefined;
    if ([key].concat(value).some((word) => KEYWORD.test(word))) return undefined;
    fields.set(key, {
      keyOffset: match.index + 1,
      valueOffset: match.index + key.length + 3,
      value,
    });
    values[key] = value;
  }
  if (fields.size === 0) return undefined;
  return {
    value: values,
    keyAt([key, index]) {
      const field = fields.get(key);
      return at(field ? (index === undefined ? field.keyOffset : getValueOffset(field, index)) : 1);
    },
    valueAt([key, index]) {
      const field = fields.get(key);
      return at(field ? getValueOffset(field, index) : 1);
    },
    written([key, index]) {
      const value = fields.get(key)?.value;
      if (typeof value === 'string') return index === undefined ? value : undefined;
      return typeof index === 'number' ? value?.[index] : undefined;
    },
  };
}
