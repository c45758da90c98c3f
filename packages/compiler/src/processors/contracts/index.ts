export { contractHandler } from './handler.js';
export { contractsPlugin } from './plugin.js';
