// Most front matter is a few words after each key, and the YAML library takes longer over that
// than the rest of the file does. This gives the library's result for such text.
import type { Json } from '../core/json.js';
import type { Position } from '../core/position.js';
import type { Data, DataPath } from './yaml.js';

const WORDS = String.raw`\p{L}(?:[\p{L}\p{N} ,.;'()/?_-]*[\p{L}\p{N}.)?])?`;
const ENTRY = String.raw`\p{L}[\p{L}\p{N}./_-]*`;
const LINE = new RegExp(
  String.raw`\n([a-z][a-z-]*): (?:(${WORDS})|\[(${ENTRY}(?:, ${ENTRY})*)\])(?=\n)`,
  'uy',
);
const KEYWORD = /^(?:true|false|null)$/i;

interface Field {
  keyOffset: number;
  valueOffset: number;
  value: string | string[];
}

function offsetOf({ valueOffset, value }: Field, index: DataPath[number] | undefined): number {
  if (typeof index !== 'number' || typeof value === 'string') return valueOffset;
  return value
    .slice(0, index)
    .reduce((offset, entry) => offset + entry.length + 2, valueOffset + 1);
}

/** `text` starts and ends with a line break. Undefined when it holds anything but plain fields. */
export function parsePlainYaml(text: string, at: (offset: number) => Position): Data | undefined {
  const fields = new Map<unknown, Field>();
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
      return at(field ? (index === undefined ? field.keyOffset : offsetOf(field, index)) : 1);
    },
    valueAt([key, index]) {
      const field = fields.get(key);
      return at(field ? offsetOf(field, index) : 1);
    },
    written([key, index]) {
      const value = fields.get(key)?.value;
      if (typeof value === 'string') return index === undefined ? value : undefined;
      return typeof index === 'number' ? value?.[index] : undefined;
    },
  };
}
