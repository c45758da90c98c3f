import type { AttributeSpec } from '../../../core/attributes.js';
import type { Problem, Report } from '../../../core/diagnostic.js';
import { suggestCorrection } from '../../../core/suggest.js';
import { formatSeries } from '../../../core/words.js';
import { getComponentAttributes, type Component } from './base/component.js';
import type { Literal, WireElement } from './base/element.js';
import { hasIcon, listIconNames } from './base/icons.js';

/**
 * Attribute names from other UI kits. An alias applies only if the component has no attribute of
 * that name.
 */
const ATTRIBUTE_ALIASES = new Map([
  ['title', ['label']],
  ['name', ['label']],
  ['cols', ['columns']],
  ['src', ['href']],
  ['url', ['href', 'value']],
  ['data', ['value']],
  ['helper', ['hint']],
  ['selected', ['active', 'checked']],
  ['active', ['selected', 'checked', 'open']],
  ['current', ['active']],
  ['on', ['checked']],
  ['expanded', ['open']],
]);

/**
 * Enum values from other UI kits. An alias applies only if the attribute rejects the value as
 * written.
 */
const VALUE_ALIASES = new Map([
  ['small', 'sm'],
  ['medium', 'md'],
  ['large', 'lg'],
  ['left', 'start'],
  ['right', 'end'],
  ['space-between', 'between'],
  ['outlined', 'outline'],
  ['error', 'danger'],
  ['destructive', 'danger'],
  ['info', 'primary'],
  ['text', 'ghost'],
  ['link', 'ghost'],
  ['secondary', 'muted'],
  ['neutral', 'default'],
]);

function coerce(value: Literal, { kind, schema }: AttributeSpec): Literal {
  if (kind === 'boolean') return value === 'true' || (value === 'false' ? false : value);
  if (kind === 'number') return typeof value === 'string' && value.trim() ? Number(value) : value;
  if (kind === 'list') {
    return Array.isArray(value)
      ? value
      : String(value)
          .split(/,(?![^()]*\))/)
          .map((word) => word.trim())
          .filter(Boolean);
  }
  if (value === true) return value;
  const text = String(value);
  const alias = VALUE_ALIASES.get(text);
  return alias && !schema.safeParse(text).success && schema.safeParse(alias).success ? alias : text;
}

function validateValue(
  value: Literal,
  spec: AttributeSpec,
): Pick<Problem, 'hint' | 'fix'> | undefined {
  const result = spec.schema.safeParse(value);
  const text = String(value);
  if (!result.success) {
    return spec.values
      ? suggestCorrection(text, spec.values, `Use ${formatSeries(spec.values, 'or')}.`)
      : { hint: `${spec.description ?? result.error.issues[0]?.message}.` };
  }
  return spec.schema.meta()?.icon && !hasIcon(text)
    ? suggestCorrection(text, listIconNames(), 'Use the name of a Lucide icon, such as "search".')
    : undefined;
}

/**
 * Returns the element's valid attributes. Invalid ones are reported and not drawn, but agents still
 * get them as written.
 */
export function resolveAttributeValues(
  element: WireElement,
  component: Component,
  report: Report,
): WireElement['values'] {
  const specs = getComponentAttributes(component);
  const values: WireElement['values'] = {};
  const { textIs } = component;
  const written = [...element.written];
  if (textIs && element.text && !written.some(({ name }) => name === textIs)) {
    written.push({ name: textIs, value: element.text, at: element.at });
  }
  for (const { name, value, at } of written) {
    const spec = [name, ...(ATTRIBUTE_ALIASES.get(name) ?? [])]
      .map((key) => specs.get(key))
      .find(Boolean);
    if (!spec) {
      const known = [...specs.keys()];
      report({
        code: 'unknown-attribute',
        at,
        message: `"${element.component}" has no attribute "${name}".`,
        ...suggestCorrection(name, known, `It takes ${formatSeries(known, 'and')}.`),
      });
      continue;
    }
    const coerced = coerce(value, spec);
    const advice = validateValue(coerced, spec);
    if (advice) {
      const shown = String(value).replace(/(?<=^.{40}).+/s, '…');
      const message = `"${name}" cannot be "${shown}" on "${element.component}".`;
      report({ code: 'invalid-component-value', at, message, ...advice });
    } else if (spec.name === name || !(spec.name in values)) values[spec.name] = coerced;
  }
  return values;
}
