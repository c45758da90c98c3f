import type { Command } from 'commander';

export const declareAgentCommands: (program: Command) => void = () => undefined;
