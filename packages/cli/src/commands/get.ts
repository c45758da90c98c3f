import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import { getDocument, getInstructions } from '@starspec/mcp';
import { printToolAnswer } from '../agents/ask.js';
import type { QueryFlags } from '../declarations/agents.js';

export function runGetCommand(ref: string, flags: QueryFlags): Promise<void> {
  return ref.startsWith(`${INSTRUCTION_TYPE}/`)
    ? printToolAnswer(getInstructions, { path: ref }, flags, true)
    : printToolAnswer(getDocument, { id: ref }, flags);
}
