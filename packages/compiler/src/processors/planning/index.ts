export { planningPlugin } from './plugin.js';
