export { contractHandler } from './handler.js';
export { contractsPlugin } from './plugin.js';
export type { Contract, ContractOperation, ContractSchema } from './readers/contract-model.js';
