// Audiences' views, impact and the exported graph.
export { graphOf, type SpecGraph } from '../graph/export.js';
export {
  findAffectedRequirements,
  findDependents,
  toDeclarationEdges,
  type Dependent,
  type PlainEdge,
} from '../graph/impact.js';
export { getAudienceView, withoutInternalText } from '../graph/view.js';
