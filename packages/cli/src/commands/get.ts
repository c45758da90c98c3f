import { INSTRUCTION_TYPE } from '@starspec/compiler/core/document.js';
import { getDocument } from '@starspec/mcp/tools/get-document.js';
import { getInstructions } from '@starspec/mcp/tools/get-instructions.js';
import { printToolAnswer } from '../agents/ask.js';
import type { QueryFlags } from '../declarations/agents.js';

export function runGetCommand(ref: string, flags: QueryFlags): Promise<void> {
  return ref.startsWith(`${INSTRUCTION_TYPE}/`)
    ? printToolAnswer(getInstructions, { path: ref }, flags, true)
    : printToolAnswer(getDocument, { id: ref }, flags);
}
