// These libraries are loaded on first use, because many projects never need them and each takes
// tens of milliseconds to load. `import()` is not an option, because the callers are synchronous.
import type Markdoc from '@markdoc/markdoc';
import type matter from 'gray-matter';
import type * as Html from 'htmlparser2';
import type * as Jsonc from 'jsonc-parser';
import type pluralize from 'pluralize';
import type match from 'picomatch';
import type * as Yaml from 'yaml';
import { createLazyLoader } from './lazy-loader.js';

export const loadGrayMatter = createLazyLoader<typeof matter>('gray-matter');
export const loadHtmlParser = createLazyLoader<typeof Html>('htmlparser2');
export const loadJsonc = createLazyLoader<typeof Jsonc>('jsonc-parser');
export const loadMarkdoc = createLazyLoader<typeof Markdoc>('@markdoc/markdoc');
export const loadPicomatch = createLazyLoader<typeof match>('picomatch');
export const loadYaml = createLazyLoader<typeof Yaml>('yaml');
export const loadPluralize = createLazyLoader<typeof pluralize>('pluralize');
