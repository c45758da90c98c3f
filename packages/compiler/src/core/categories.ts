import type { Config } from './config.js';
import { humanise } from './words.js';

/** Its label in the config, else its slug as words. */
export function categoryLabel(slug: string, { categories }: Config): string {
  return (Object.hasOwn(categories, slug) && categories[slug]) || humanise(slug);
}
