import type { AttributeSpec } from '../core/attributes.js';
import type { Problem, Report } from '../core/diagnostic.js';
import { didYouMean } from '../core/suggest.js';
import { series } from '../core/words.js';
import { attributesOf, type Component } from './component.js';
import type { Literal, WireElement } from './element.js';
import { hasIcon, iconNames } from './icons.js';

/** What other kits call the same attribute. One counts only where the component lacks its own. */
const OTHER_NAMES = new Map([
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

/** The same for the words of a set. */
const OTHER_WORDS = new Map([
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
  const other = OTHER_WORDS.get(text);
  return other && !schema.safeParse(text).success && schema.safeParse(other).success ? other : text;
}

function faultOf(value: Literal, spec: AttributeSpec): Pick<Problem, 'hint' | 'fix'> | undefined {
  const result = spec.schema.safeParse(value);
  const text = String(value);
  if (!result.success) {
    return spec.values
      ? didYouMean(text, spec.values, `Use ${series(spec.values, 'or')}.`)
      : { hint: `${spec.description ?? result.error.issues[0]?.message}.` };
  }
  return spec.schema.meta()?.icon && !hasIcon(text)
    ? didYouMean(text, iconNames(), 'Use the name of a Lucide icon, such as "search".')
    : undefined;
}

/** The attributes that can be drawn. The others are reported, and reach agents as written. */
export function valuesOf(
  element: WireElement,
  component: Component,
  report: Report,
): WireElement['values'] {
  const specs = attributesOf(component);
  const values: WireElement['values'] = {};
  const { textIs } = component;
  const written = [...element.written];
  if (textIs && element.text && !written.some(({ name }) => name === textIs)) {
    written.push({ name: textIs, value: element.text, at: element.at });
  }
  for (const { name, value, at } of written) {
    const spec = [name, ...(OTHER_NAMES.get(name) ?? [])]
      .map((key) => specs.get(key))
      .find(Boolean);
    if (!spec) {
      const known = [...specs.keys()];
      report({
        code: 'unknown-attribute',
        at,
        message: `"${element.component}" has no attribute "${name}".`,
        ...didYouMean(name, known, `It takes ${series(known, 'and')}.`),
      });
      continue;
    }
    const coerced = coerce(value, spec);
    const fault = faultOf(coerced, spec);
    if (fault) {
      const shown = String(value).replace(/(?<=^.{40}).+/s, '…');
      const message = `"${name}" cannot be "${shown}" on "${element.component}".`;
      report({ code: 'invalid-component-value', at, message, ...fault });
    } else if (spec.name === name || !(spec.name in values)) values[spec.name] = coerced;
  }
  return values;
}
