import { InvalidArgumentError, Option, type Command, type CommandOptions } from 'commander';

/** The flags that locate and configure the project, shared by the commands. */
export interface ProjectFlags {
  root?: string;
  config?: string;
  content?: string;
  out?: string;
  mode?: 'full' | 'journal';
}

export const REPORT_FORMATS = ['text', 'json'] as const;
export const DIAGNOSTIC_FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];
export type DiagnosticFormat = (typeof DIAGNOSTIC_FORMATS)[number];

export function addProjectCommand(
  program: Command,
  usage: string,
  description: string,
  options?: CommandOptions,
): Command {
  return program
    .command(usage, options)
    .description(description)
    .option('--root <dir>', 'the project folder (default: the working directory)')
    .option('--config <file>', 'the config file (default: starspec.config.js)');
}

/** The first format is the default. */
export function createFormatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', 'how to print').choices(formats).default(formats[0]);
}

export function createContentOption(): Option {
  return new Option('--content <dir>', 'the folder of documents (default: content)');
}

export function createModeOption(): Option {
  return new Option('--mode <mode>', 'everything, or articles only').choices(['full', 'journal']);
}

export function createIntegerParser(
  min: number,
  max = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max === Number.MAX_SAFE_INTEGER ? '' : ` to ${max}`;
    throw new InvalidArgumentError(`Give a whole number from ${min}${range}.`);
  };
}
