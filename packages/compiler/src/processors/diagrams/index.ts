export { getDocumentDiagram } from './generated.js';
export { diagramsPlugin } from './plugin.js';
export { buildTopologyGraph, findAllTriggers } from './topology.js';
