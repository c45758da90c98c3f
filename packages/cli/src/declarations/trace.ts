import type { Command } from 'commander';

export const declareTraceCommands: (program: Command) => void = () => undefined;
