import type { Command } from 'commander';

export const declareCompileCommands: (program: Command) => void = () => undefined;
