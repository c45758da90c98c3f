import { attributesOf, type Component } from './component.js';
import type { WireElement } from './element.js';

const STEPS = new Map([
  ['none', '0'],
  ['xs', 'calc(var(--wf-spacing-gap) / 3)'],
  ['sm', 'calc(var(--wf-spacing-gap) / 1.5)'],
  ['md', 'var(--wf-spacing-gap)'],
  ['lg', 'calc(var(--wf-spacing-gap) * 2)'],
  ['xl', 'calc(var(--wf-spacing-gap) * 3)'],
  ['full', '100%'],
]);

function lengthOf(word: string): string {
  return STEPS.get(word) ?? (/\d$/.test(word) ? `${word}px` : word);
}

/** The inline style for the sizes that the author gave. */
export function styleOf({ values }: WireElement): string | undefined {
  const rules = ['gap', 'padding', 'width', 'height']
    .filter((name) => name in values)
    .map((name) => {
      // Content that outgrows its box must push it open, not spill over what follows.
      const property = name === 'height' ? 'min-height' : name;
      return `${property}:${String(values[name]).split(' ').map(lengthOf).join(' ')}`;
    });
  if ('width' in values && values.width !== 'full') rules.push('flex:0 1 auto');
  if (/^\d/.test(String(values.size))) rules.push(`--wf-size:${lengthOf(String(values.size))}`);
  if ('columns' in values) rules.push(`--wf-columns:${Number(values.columns)}`);
  return rules.join(';') || undefined;
}

/** The component's class, with a modifier for each word of a set and each flag that is on. */
export function classOf({ values }: WireElement, component: Component): string {
  const block = `wf-${component.name}`;
  const classes = values.width === 'full' ? [block, 'wf-fills'] : [block];
  for (const spec of attributesOf(component).values()) {
    const value = values[spec.name] ?? spec.default;
    if (value === undefined || value === false) continue;
    if (value === true) classes.push(`${block}--${spec.name}`);
    else if (spec.name === 'size') classes.push(`wf-size-${String(value).replace(/^\d.*/, 'px')}`);
    else if (spec.name === 'align' || spec.name === 'justify')
      classes.push(`wf-${spec.name}-${value}`);
    else if (spec.values || spec.name === 'level') classes.push(`${block}--${value}`);
  }
  return classes.join(' ');
}
