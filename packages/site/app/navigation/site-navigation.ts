import { generatedPages, root } from 'virtual:starspec/navigation';
import { Navigation } from './navigation.js';
import { pathKey } from './tree.js';

export const navigation = new Navigation(root);

/** The `pathKey` of each page that StarSpec wrote. */
export const generated: ReadonlySet<string> = new Set(generatedPages.map(pathKey));
