export { getFlowOutline, type FlowStep } from './flow-outline.js';
export { buildFlowFigure } from './flow-section.js';
export { flowsPlugin } from './plugin.js';
