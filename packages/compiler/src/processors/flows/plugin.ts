import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { getDocumentFeatures } from '../domains/index.js';
import { flowCodes } from './codes.js';
import { flowDiagramSection } from './flow-section.js';
import { branch, flow, join, path, phase, postcondition, precondition, step } from './flow.js';
import { outcomes } from './outcomes.js';

export const flowsPlugin: Plugin = {
  documentTypes: [
    // A flow misleads when a step is missing.
    toDocumentType(flow, { context: { include: 'whole', serves: getDocumentFeatures } }),
  ],
  tags: [flow, precondition, postcondition, phase, step, branch, path, join],
  sections: [flowDiagramSection],
  rules: [outcomes],
  codes: flowCodes,
};
