import type { Command } from 'commander';
import { getContext } from '@starspec/mcp';
import { printToolAnswer } from '../agents/ask.js';
import { addQueryOptions, createIntegerParser } from '../flags/options.js';
import { resolvePathArgument } from '../flags/paths.js';
import type { QueryFlags } from '../flags/types.js';

interface ContextFlags extends QueryFlags {
  budget?: number;
}

function runContextCommand(first: string, rest: string[], flags: ContextFlags): Promise<void> {
  const id = rest.length > 0 ? [first, ...rest].join(' ') : resolvePathArgument(first, flags.root);
  return printToolAnswer(getContext, { id, budget: flags.budget }, flags);
}

export function declareCommand(command: Command): void {
  addQueryOptions(command)
    .option('--budget <tokens>', 'the most tokens to print (default: 4000)', createIntegerParser(1))
    .action(runContextCommand);
}
