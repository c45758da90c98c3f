// Checks a tag's attributes against its declaration, and gives them their declared types.
import { splitWordList, type AttributeSpec } from '../../core/attributes.js';
import { DATE_HINT, parseDate } from '../../core/dates.js';
import type { Problem, Report } from '../../core/diagnostic.js';
import { isObject } from '../../core/json.js';
import { findClosestMatches, suggestCorrection } from '../../core/suggest.js';
import { getAttributePosition, type Tag } from '../../core/tag.js';
import { formatSeries } from '../../core/words.js';
import type { ExtractionState } from './extraction-state.js';

export function stringifyValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(stringifyValue).join(', ');
  return isObject(value) ? JSON.stringify(value) : String(value ?? '');
}

export function renameAttribute(tag: Tag, from: string, to: string): void {
  const rename = <V>(record: Record<string, V>): Record<string, V> =>
    Object.fromEntries(Object.entries(record).map(([key, v]) => [key === from ? to : key, v]));
  tag.attributes = rename(tag.attributes);
  tag.attributeAt = rename(tag.attributeAt);
}

export function reportUnknownAttribute(
  tag: Tag,
  name: string,
  known: readonly string[],
  report: Report,
): void {
  const names = [...known, 'scope'];
  report({
    code: 'unknown-attribute',
    at: getAttributePosition(tag, name),
    message:
      name === 'primary'
        ? `The ${tag.name} tag takes no value without a name.`
        : `The ${tag.name} tag has no attribute "${name}".`,
    ...suggestCorrection(name, names, `It takes ${formatSeries(names, 'and')}.`),
  });
}

/**
 * Converts a value to its declared type. `typed` is the text in the file, which is needed so that
 * `id=1.10` does not become 1.1 and `flows\new` gets no line break.
 */
function coerce(value: unknown, typed: string | undefined, spec: AttributeSpec): unknown {
  const isPath = typeof value === 'string' && (spec.expects || spec.name === 'src');
  if (isPath && typed?.includes('\\')) value = typed.replace(/\\+/g, '/');
  const text = typeof value === 'number' ? (typed ?? String(value)) : value;
  if (spec.kind === 'list') return splitWordList(text);
  if (spec.kind === 'text' || spec.kind === 'date') {
    if (typeof text === 'string') return spec.expects || spec.values ? text.trim() : text;
    return typeof text === 'boolean' ? String(text) : text;
  }
  if (typeof value !== 'string') return value;
  if (spec.kind === 'boolean' && /^(true|false)$/i.test(value)) return /^t/i.test(value);
  return spec.kind === 'number' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

function describeInvalidValue(
  value: unknown,
  spec: AttributeSpec,
  reason: string,
): Omit<Problem, 'at'> {
  const { name, values, kind } = spec;
  const shown = stringifyValue(value);
  if (values) {
    const wrong =
      splitWordList(value).find((word) => kind === 'list' && !values.includes(word)) ?? shown;
    const choices = `Use ${formatSeries(values, 'or')}.`;
    const advice = suggestCorrection(wrong, values, choices);
    const hint = advice.fix ? `${advice.hint} ${choices}` : choices;
    return {
      code: 'invalid-value',
      message: `"${wrong}" is not a value of ${name}.`,
      ...advice,
      hint,
    };
  }
  const hints: Partial<Record<AttributeSpec['kind'], string>> = {
    boolean: `Write ${name}=true or ${name}=false.`,
    date: DATE_HINT,
  };
  const hint = hints[kind] ?? `${reason.replace(/\.$/, '')}.`;
  return { code: 'invalid-value', message: `"${shown}" is not a value of ${name}.`, hint };
}

function checkValue(tag: Tag, spec: AttributeSpec, { written, report }: ExtractionState): unknown {
  const at = getAttributePosition(tag, spec.name);
  const value = coerce(tag.attributes[spec.name], written.get(at)?.text, spec);
  const result = spec.schema.safeParse(value);
  const date = spec.kind === 'date' ? parseDate(stringifyValue(value)) : undefined;
  if (result.success && (date || spec.kind !== 'date')) return date ?? result.data;
  report({ at, ...describeInvalidValue(value, spec, result.error?.issues[0]?.message ?? '') });
  return spec.kind === 'text' || spec.kind === 'date' ? stringifyValue(value) : spec.default;
}

/**
 * Reports a missing attribute. If an unknown attribute looks like a misspelling of it, that one is
 * renamed, so that the mistake is reported only once.
 */
function handleMissingAttribute(
  tag: Tag,
  spec: AttributeSpec,
  unknown: string[],
  report: Report,
): void {
  const { name, values } = spec;
  const typo =
    findClosestMatches(name, unknown)[0] ?? unknown.find((other) => isSynonym(other, name));
  const message = `The ${tag.name} tag needs the attribute "${name}".`;
  if (typo) {
    const advice = { hint: `Did you mean "${name}"?`, fix: { from: typo, to: name } };
    report({ code: 'missing-attribute', at: getAttributePosition(tag, typo), message, ...advice });
    renameAttribute(tag, typo, name);
    unknown.splice(unknown.indexOf(typo), 1);
    return;
  }
  // If the value is an undefined variable, that has been reported already.
  const reported = tag.faulty || (name in tag.attributeAt && tag.attributes[name] === undefined);
  const hint = `Add ${name}="${values ? values.join('|') : '…'}".`;
  if (!reported) report({ code: 'missing-attribute', at: tag.at, message, hint });
}

function isSynonym(one: string, other: string): boolean {
  return [one, other].every((name) => ['id', 'name', 'key', 'ref', 'primary'].includes(name));
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

export function checkAttributes(tag: Tag, reading: ExtractionState): void {
  const specs = reading.registry.attributesOf(tag.name);
  const unknown = Object.keys(tag.attributes).filter(
    (name) => name !== 'scope' && !specs.some((spec) => spec.name === name),
  );
  const attributes: Tag['attributes'] = {};
  for (const spec of specs) {
    const { name, required, kind } = spec;
    if (required && isAbsent(tag.attributes[name]))
      handleMissingAttribute(tag, spec, unknown, reading.report);
    const written = tag.attributes[name];
    const given = !isAbsent(written) || (written === '' && !required && !spec.expects);
    const value = given ? checkValue(tag, spec, reading) : spec.default;
    if (value !== undefined) attributes[name] = value;
    else if (required) attributes[name] = kind === 'list' ? [] : '';
  }
  const known = specs.map(({ name }) => name);
  for (const name of unknown) {
    if (!tag.faulty) reportUnknownAttribute(tag, name, known, reading.report);
    attributes[name] = tag.attributes[name];
  }
  if ('scope' in tag.attributes) attributes.scope = tag.attributes.scope;
  tag.attributes = attributes;
}
