import { mkdirSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import type { Command } from 'commander';
import { formatCount, humanise } from '@starspec/compiler/base';
import { loadConfig, readShippedGuides, wrapWriteErrors } from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { createModeOption } from '../flags/options.js';
import type { ProjectFlags } from '../flags/types.js';
import { ignoreOutputs } from '../scaffold/gitignore.js';
import { loadSpecWithoutGuides } from '../scaffold/load-spec.js';
import { addMcpEntry } from '../scaffold/mcp-entry.js';
import { ProjectFiles } from '../scaffold/project-files.js';
import { getStarterFiles, renderStarterConfig } from '../scaffold/starter.js';

interface InitFlags extends ProjectFlags {
  title?: string;
  instructions?: boolean;
}

async function addStarter(config: Config, files: ProjectFiles): Promise<void> {
  const { documents } = await loadSpecWithoutGuides(config);
  if (documents.length > 0)
    return files.printChange('kept', formatCount(documents.length, 'document'));
  for (const [path, text] of Object.entries(getStarterFiles(config.mode))) {
    files.create(posix.join(config.contentDir, path), text);
  }
}

function copyGuides({ instructionsDir }: Config, files: ProjectFiles): void {
  const shipped = [...readShippedGuides()];
  const copied = shipped.filter(([path, bytes]) =>
    files.createQuietly(posix.join(instructionsDir, path), bytes),
  ).length;
  const kept = shipped.length - copied;
  if (copied > 0) files.printChange('created', `${instructionsDir}/`, formatCount(copied, 'guide'));
  if (kept > 0) files.printChange('kept', `${instructionsDir}/`, formatCount(kept, 'guide'));
}

function formatNextSteps(journalFlag: string, example: string): string {
  const steps = [
    [`dev${journalFlag}`, 'read it as a site while you edit'],
    [`new ${example}`, 'start a document'],
    [`check${journalFlag}`, 'find mistakes'],
  ];
  const width = Math.max(...steps.map(([command = '']) => command.length));
  const lines = steps.map(([command = '', why]) => `  starspec ${command.padEnd(width)}  ${why}\n`);
  return `\nNext:\n${lines.join('')}`;
}

export async function runInitCommand(flags: InitFlags): Promise<void> {
  const root = resolve(flags.root ?? '.');
  wrapWriteErrors(flags.root ?? '.', () => mkdirSync(root, { recursive: true }));
  const { config, files: configFiles } = await loadConfig(flags);
  const files = new ProjectFiles(root);
  const [configFile] = configFiles;
  if (configFile) files.printChange('kept', configFile);
  else {
    const title = (flags.title ?? humanise(basename(root))).replace(/\s+/g, ' ').trim();
    files.create('starspec.config.js', renderStarterConfig(title || config.title, config.mode));
  }
  await addStarter(config, files);
  ignoreOutputs(config, files);
  // A journal has no bundles to serve.
  if (config.mode === 'full') addMcpEntry(files);
  if (flags.instructions) copyGuides(config, files);

  const journal = config.mode === 'journal';
  const flag = journal && configFile && flags.mode ? ' --mode=journal' : '';
  process.stdout.write(formatNextSteps(flag, journal ? 'article my-topic' : 'feature export-data'));
}

export function declareCommand(command: Command): void {
  command
    .addOption(createModeOption())
    .option('--title <title>', "the product's name (default: the folder's)")
    .option('--instructions', 'copy the guides too, for agents that cannot reach MCP')
    .action(runInitCommand);
}
