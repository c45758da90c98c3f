import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import { search as searchTool } from '@starspec/mcp';
import { printToolAnswer } from '../agents/ask.js';
import type { QueryFlags } from '../declarations/agents.js';

export function runSearchCommand(
  words: string[],
  flags: QueryFlags & { type?: string; limit?: number },
): Promise<void> {
  const { type, limit } = flags;
  return printToolAnswer(
    searchTool,
    { query: words.join(' '), type, limit },
    flags,
    type === INSTRUCTION_TYPE,
  );
}
