import { INSTRUCTION_TYPE } from '@starspec/compiler/core/document.js';
import { search as searchTool } from '@starspec/mcp/tools/search.js';
import { ask } from '../agents/ask.js';
import type { AskFlags } from '../declarations/agents.js';

export function search(
  words: string[],
  flags: AskFlags & { type?: string; limit?: number },
): Promise<void> {
  const { type, limit } = flags;
  return ask(searchTool, { query: words.join(' '), type, limit }, flags, type === INSTRUCTION_TYPE);
}
