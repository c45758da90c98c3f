import { InvalidArgumentError, Option, type Command } from 'commander';
import { DIAGNOSTIC_FORMATS, REPORT_FORMATS } from './types.js';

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

export const parsePort = createIntegerParser(0, 65535);

function createOutOption(): Option {
  return new Option('--out <dir>', 'the folder for bundles (default: dist/bundles)');
}

export function createStrictOption(): Option {
  return new Option('--strict', 'fail on warnings too');
}

export function createDepthOption(): Option {
  return new Option('--depth <count>', 'how many references away to look (default: all)').argParser(
    createIntegerParser(1),
  );
}

export function createTestReportOption(): Option {
  return new Option(
    '--report <file>',
    'a JUnit XML or TRX report, a folder of them or a glob; repeatable',
  ).argParser((file: string, earlier: string[] = []) => [...earlier, file]);
}

export function addSourceOptions(command: Command): Command {
  return command.addOption(createContentOption()).addOption(createModeOption());
}

export function addReportOptions(command: Command): Command {
  return addSourceOptions(command)
    .addOption(createOutOption())
    .addOption(createFormatOption(DIAGNOSTIC_FORMATS))
    .addOption(createStrictOption())
    .option('--verbose', 'list the files that are skipped as no document');
}

export function addSiteOptions(command: Command): Command {
  return command
    .addOption(createContentOption())
    .addOption(createOutOption())
    .addOption(createModeOption())
    .option('--verbose', "show Astro's own log, and list the skipped files");
}

export function addLibraryOptions(command: Command): Command {
  const bundles = new Option(
    '--bundles <dir>',
    'answer from compiled bundles, not from the sources',
  );
  return addSourceOptions(command).addOption(bundles.conflicts(['content', 'mode']));
}

export function addQueryOptions(command: Command): Command {
  return addLibraryOptions(command).addOption(createFormatOption(REPORT_FORMATS));
}
