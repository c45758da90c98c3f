import { INSTRUCTION_TYPE } from '@starspec/compiler/core/document.js';
import { getDocument } from '@starspec/mcp/tools/get-document.js';
import { getInstructions } from '@starspec/mcp/tools/get-instructions.js';
import { ask } from '../agents/ask.js';
import type { AskFlags } from '../declarations/agents.js';

export function get(ref: string, flags: AskFlags): Promise<void> {
  return ref.startsWith(`${INSTRUCTION_TYPE}/`)
    ? ask(getInstructions, { path: ref }, flags, true)
    : ask(getDocument, { id: ref }, flags);
}
