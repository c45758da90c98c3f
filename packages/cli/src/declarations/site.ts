import type { Command } from 'commander';

export const declareSiteCommands: (program: Command) => void = () => undefined;
