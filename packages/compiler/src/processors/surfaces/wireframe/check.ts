import type { Report } from '../../../core/diagnostic.js';
import { suggestCorrection } from '../../../core/suggest.js';
import { formatSeries, prependArticle, toKebabCase } from '../../../core/words.js';
import { COMMENT, eachElement, type WireElement } from './base/element.js';
import { COMPONENTS } from './catalogue.js';
import { placeholder } from './components/utilities.js';
import { resolveAttributeValues } from './values.js';

function checkId(element: WireElement, seen: Map<string, WireElement>, report: Report): void {
  const written = element.written.find(({ name }) => name === 'id');
  if (!written) return;
  const { at } = written;
  const id = (element.id = String(written.value));
  const first = seen.get(id);
  if (typeof written.value === 'boolean' || !/^[\p{L}\p{M}\p{N}_-]+$/u.test(id)) {
    const message = `"${id}" cannot be the id of an element.`;
    const hint = `Use letters, digits and hyphens, as in id="${toKebabCase(id) || 'save'}".`;
    report({ code: 'invalid-id', at, message, hint });
  } else if (first) {
    const message = `Two elements of this surface have the id "${id}".`;
    const hint = `Rename this one, or the one on line ${first.at.line}.`;
    report({ code: 'duplicate-id', at, message, hint });
  } else seen.set(id, element);
}

function checkComponent(element: WireElement, parent: string | undefined, report: Report): void {
  const { component: name, at, text } = element;
  const component = COMPONENTS.get(name);
  if (!component) {
    report({
      code: 'unknown-component',
      at,
      message: `No wireframe component is named "${name}".`,
      ...suggestCorrection(name, COMPONENTS.keys(), 'Use "placeholder" for what has no component.'),
    });
    element.values = resolveAttributeValues(element, placeholder, () => undefined);
    return;
  }
  // An unknown parent has already been reported, so its children are not also reported as
  // misplaced.
  const knownParent = parent === undefined || COMPONENTS.has(parent);
  if (component.parents && knownParent && !component.parents.includes(parent ?? '')) {
    report({
      code: 'misplaced-component',
      at,
      message: `"${name}" stands ${parent ? `in ${prependArticle(parent)}` : 'on its own'}.`,
      hint: `Indent it under ${formatSeries(component.parents, 'or')}.`,
    });
  }
  if (/^\([\w-]+=["'\d]/.test(text)) {
    report({
      code: 'invalid-pug',
      at,
      message: `The space after "${name}" turns its attributes into text.`,
      hint: `Write ${name}(…) without the space.`,
      fix: { from: `${name} (`, to: `${name}(` },
    });
  }
  element.values = resolveAttributeValues(element, component, report);
}

/** Checks each element against its component, and fills in its `id` and `values`. */
export function checkElements(elements: readonly WireElement[], report: Report): void {
  const ids = new Map<string, WireElement>();
  eachElement(elements, (element, parent) => {
    if (element.component === COMMENT) return;
    checkComponent(element, parent?.component, report);
    checkId(element, ids, report);
  });
}
