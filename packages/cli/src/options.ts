import { InvalidArgumentError, Option, type Command, type CommandOptions } from 'commander';

/** What every command takes. */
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

export function projectCommand(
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
export function formatOption(formats: readonly string[]): Option {
  return new Option('--format <format>', 'how to print').choices(formats).default(formats[0]);
}

export function contentOption(): Option {
  return new Option('--content <dir>', 'the folder of documents (default: content)');
}

export function modeOption(): Option {
  return new Option('--mode <mode>', 'everything, or articles only').choices(['full', 'journal']);
}

export function wholeNumber(
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? '' : ` to ${most}`;
    throw new InvalidArgumentError(`Give a whole number from ${least}${range}.`);
  };
}
