import type { AttributeSpec } from '../../core/attributes.js';
import type { Registry } from '../../core/registry.js';

export const SIGNATURE_KEY = '`*` marks a required attribute, and brackets a default.';

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

export function defaultOf({ default: value }: AttributeSpec): string | undefined {
  return isScalar(value) ? String(value) : undefined;
}

/** What an attribute accepts, in a few words. */
export function valuesOf({ values, expects, kind }: AttributeSpec): string {
  if (values) return values.join(', ');
  const single = { boolean: 'true or false', other: 'any value', date: 'YYYY-MM-DD' };
  if (!expects) return kind in single ? single[kind as keyof typeof single] : kind;
  const types = expects.types ?? [];
  const target = types.length === 0 || types.length > 3 ? 'reference' : types.join(' or ');
  return kind === 'list' ? `list of ${target}` : target;
}

function attributeSignature(attribute: AttributeSpec): string {
  const fallback = defaultOf(attribute);
  const others = attribute.values?.filter((value) => value !== fallback) ?? [];
  const values = [...(fallback === undefined ? [] : [`(${fallback})`]), ...others].join('/');
  return `${attribute.name}${attribute.required ? '*' : ''}${values && `=${values}`}`;
}

/** A tag's attributes on one line: `id* priority=(must)/should/could/wont tags`. */
export function signatureOf(name: string, registry: Registry): string {
  return registry.attributesOf(name).map(attributeSignature).join(' ');
}
