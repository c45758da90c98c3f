import type { Command } from 'commander';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import { getDocument, getInstructions } from '@starspec/mcp';
import { printToolAnswer } from '../agents/ask.js';
import { addQueryOptions } from '../flags/options.js';
import type { QueryFlags } from '../flags/types.js';

function runGetCommand(ref: string, flags: QueryFlags): Promise<void> {
  return ref.startsWith(`${INSTRUCTION_TYPE}/`)
    ? printToolAnswer(getInstructions, { path: ref }, flags, true)
    : printToolAnswer(getDocument, { id: ref }, flags);
}

export function declareCommand(command: Command): void {
  addQueryOptions(command).action(runGetCommand);
}
