export { blueprintsPlugin } from './plugin.js';
export { buildBlueprintFigure } from './wiring-diagram.js';
