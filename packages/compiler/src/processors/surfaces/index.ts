export { surfacesPlugin } from './plugin.js';
