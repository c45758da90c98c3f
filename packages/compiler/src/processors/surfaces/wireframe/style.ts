import { getComponentAttributes, type Component } from './base/component.js';
import type { WireElement } from './base/element.js';

const NAMED_LENGTHS = new Map([
  ['none', '0'],
  ['xs', 'calc(var(--wf-spacing-gap) / 3)'],
  ['sm', 'calc(var(--wf-spacing-gap) / 1.5)'],
  ['md', 'var(--wf-spacing-gap)'],
  ['lg', 'calc(var(--wf-spacing-gap) * 2)'],
  ['xl', 'calc(var(--wf-spacing-gap) * 3)'],
  ['full', '100%'],
]);

function toCssLength(word: string): string {
  return NAMED_LENGTHS.get(word) ?? (/\d$/.test(word) ? `${word}px` : word);
}

/** Returns the inline style for the sizes that the author set. */
export function getWireElementStyle({ values }: WireElement): string | undefined {
  const rules = ['gap', 'padding', 'width', 'height']
    .filter((name) => name in values)
    .map((name) => {
      // A height becomes `min-height`, so that tall content expands its box instead of overlapping
      // what follows.
      const property = name === 'height' ? 'min-height' : name;
      return `${property}:${String(values[name]).split(' ').map(toCssLength).join(' ')}`;
    });
  if ('width' in values && values.width !== 'full') rules.push('flex:0 1 auto');
  if (/^\d/.test(String(values.size))) rules.push(`--wf-size:${toCssLength(String(values.size))}`);
  if ('columns' in values) rules.push(`--wf-columns:${Number(values.columns)}`);
  return rules.join(';') || undefined;
}

/**
 * Returns the component's CSS class, plus a modifier for each enum value and each flag that is on.
 */
export function getWireElementClass({ values }: WireElement, component: Component): string {
  const block = `wf-${component.name}`;
  const classes = values.width === 'full' ? [block, 'wf-fills'] : [block];
  for (const spec of getComponentAttributes(component).values()) {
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
