import type { Command } from 'commander';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import { search as searchTool } from '@starspec/mcp';
import { printToolAnswer } from '../agents/ask.js';
import { addQueryOptions, createIntegerParser } from '../flags/options.js';
import type { QueryFlags } from '../flags/types.js';

interface SearchFlags extends QueryFlags {
  type?: string;
  limit?: number;
}

function runSearchCommand(words: string[], flags: SearchFlags): Promise<void> {
  const { type, limit } = flags;
  return printToolAnswer(
    searchTool,
    { query: words.join(' '), type, limit },
    flags,
    type === INSTRUCTION_TYPE,
  );
}

export function declareCommand(command: Command): void {
  addQueryOptions(command)
    .option('--type <type>', 'a document type, an item such as requirement, or starspec')
    .option('--limit <count>', 'how many results (default: 10)', createIntegerParser(1))
    .action(runSearchCommand);
}
