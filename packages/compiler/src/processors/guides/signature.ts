import type { AttributeSpec } from '../../core/attributes.js';
import type { Registry } from '../../core/registry.js';

export const SIGNATURE_LEGEND = '`*` marks a required attribute, and brackets a default.';

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

export function formatAttributeDefault({ default: value }: AttributeSpec): string | undefined {
  return isScalar(value) ? String(value) : undefined;
}

/** Describes in a few words which values an attribute accepts. */
export function describeAttributeValues({ values, expects, kind }: AttributeSpec): string {
  if (values) return values.join(', ');
  const single = { boolean: 'true or false', other: 'any value', date: 'YYYY-MM-DD' };
  // A route is declared by the tag, and is a reference only if there is a contract.
  if (!expects || expects.form === 'route')
    return kind in single ? single[kind as keyof typeof single] : kind;
  const types = expects.types ?? [];
  const target = types.length === 0 || types.length > 3 ? 'reference' : types.join(' or ');
  return kind === 'list' ? `list of ${target}` : target;
}

function formatAttributeSignature(attribute: AttributeSpec): string {
  const fallback = formatAttributeDefault(attribute);
  const others = attribute.values?.filter((value) => value !== fallback) ?? [];
  const values = [...(fallback === undefined ? [] : [`(${fallback})`]), ...others].join('/');
  return `${attribute.name}${attribute.required ? '*' : ''}${values && `=${values}`}`;
}

/** Formats a tag's attributes on one line, as in `id* priority=(must)/should/could/wont tags`. */
export function formatTagSignature(name: string, registry: Registry): string {
  return registry.attributesOf(name).map(formatAttributeSignature).join(' ');
}
