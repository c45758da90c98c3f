export { surfacesPlugin } from './plugin.js';
export { glyph, hasIcon, listIconNames } from './wireframe/base/icons.js';
export { CATALOGUE } from './wireframe/catalogue.js';
export { buildComponentFragments } from './wireframe/reference.js';
