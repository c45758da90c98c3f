import type { Command } from 'commander';

export const declareScaffoldCommands: (program: Command) => void = () => undefined;
