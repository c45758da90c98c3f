import type { Command } from 'commander';

export const declareEditorCommands: (program: Command) => void = () => undefined;
