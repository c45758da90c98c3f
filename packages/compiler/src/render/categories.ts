import type { Config } from '../core/config.js';
import { humanise } from '../core/words.js';

/** Returns the category's label from the config, or else its slug as words. */
export function getCategoryLabel(slug: string, { categories }: Config): string {
  return (Object.hasOwn(categories, slug) && categories[slug]) || humanise(slug);
}
