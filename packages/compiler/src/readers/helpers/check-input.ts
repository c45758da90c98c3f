// Plugins are often plain JavaScript, so the helpers check what they are given. A key that was
// ignored could be a `scope`, and would publish the text that it was meant to hide.
import { formatSeries } from '../../core/words.js';

export function assertKnownKeys(helper: string, input: object, known: readonly string[]): void {
  const unknown = Object.keys(input).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new Error(`${helper} takes no "${unknown}". It takes ${formatSeries(known, 'and')}.`);
}

export function assertAwaited(helper: string, content: unknown): void {
  if ((Array.isArray(content) ? content : [content]).some((node) => node instanceof Promise)) {
    throw new Error(`${helper} was given a promise in place of content. Await it first.`);
  }
}
