export { buildChainFigureOptions } from './pages/capability.js';
export { buildLifecycleFigureOptions } from './pages/lifecycle.js';
export { artifactsPlugin } from './plugin.js';
