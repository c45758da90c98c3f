export { prosePlugin } from './plugin.js';
