import { mkdirSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import type { Command } from 'commander';
import { formatCount, humanise, UsageError } from '@starspec/compiler/base';
import { loadConfig, readShippedGuides, wrapWriteErrors } from '@starspec/compiler/config';
import type { Config, Spec } from '@starspec/compiler/core';
import { createModeOption } from '../flags/options.js';
import type { ProjectFlags } from '../flags/types.js';
import { CLIENT_NAMES, parseClientList, type ClientName } from '../scaffold/agents/clients.js';
import { setUpAgents } from '../scaffold/agents/set-up.js';
import { describeConventions } from '../scaffold/found-specs.js';
import { ignoreOutputs } from '../scaffold/gitignore.js';
import { loadSpecWithoutGuides } from '../scaffold/load-spec.js';
import { inspectInstallation } from '../scaffold/installation.js';
import { ProjectFiles } from '../scaffold/project-files.js';
import { getStarterFiles, renderStarterConfig } from '../scaffold/starter.js';

interface InitFlags extends ProjectFlags {
  title?: string;
  instructions?: boolean;
  agents?: ClientName[];
}

type Step = [command: string, why: string];

const ADOPTION_STEPS: Step[] = [
  ['check', 'find the references in your specs that lead nowhere'],
  ['trace', 'see which requirements your code and tests refer to'],
];

function addStarter({ config, documents, skipped }: Spec, files: ProjectFiles): void {
  if (skipped.length > 0) {
    const note = `no known type, such as ${skipped[0]}`;
    files.printChange('skipped', formatCount(skipped.length, 'file'), note);
  }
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

function listStarterSteps(journalFlag: string, example: string): Step[] {
  return [
    [`dev${journalFlag}`, 'read it as a site while you edit'],
    [`new ${example}`, 'start a document'],
    [`check${journalFlag}`, 'find mistakes'],
  ];
}

function formatNextSteps(steps: readonly Step[]): string {
  const width = Math.max(...steps.map(([command]) => command.length));
  const lines = steps.map(([command, why]) => `  starspec ${command.padEnd(width)}  ${why}\n`);
  return `\nNext:\n${lines.join('')}`;
}

export async function runInitCommand(flags: InitFlags): Promise<void> {
  const root = resolve(flags.root ?? '.');
  wrapWriteErrors(flags.root ?? '.', () => mkdirSync(root, { recursive: true }));
  const { config, files: configFiles } = await loadConfig(flags);
  const journal = config.mode === 'journal';
  if (journal && flags.agents?.length)
    throw new UsageError('A journal has nothing to serve to agents.', 'Leave out --agents.');
  const files = new ProjectFiles(root);
  const spec = await loadSpecWithoutGuides(config);
  const conventions = describeConventions(spec);
  for (const line of conventions) files.printChange('found', line);
  const [configFile] = configFiles;
  if (configFile) files.printChange('kept', configFile);
  else {
    const title = (flags.title ?? humanise(basename(root))).replace(/\s+/g, ' ').trim();
    files.create('starspec.config.js', renderStarterConfig(title || config.title, config.mode));
  }
  addStarter(spec, files);
  ignoreOutputs(config, files);
  const { launcher, advice } = await inspectInstallation(root);
  const configPath = configFiles.find((path) => basename(path) === basename(flags.config ?? ''));
  if (!journal) setUpAgents(flags.agents, { launcher, configPath }, files);
  if (flags.instructions) copyGuides(config, files);

  if (advice) process.stdout.write(`\n${advice}\n`);
  const flag = journal && configFile && flags.mode ? ' --mode=journal' : '';
  const steps = listStarterSteps(flag, journal ? 'article my-topic' : 'feature export-data');
  process.stdout.write(formatNextSteps(conventions.length > 0 ? ADOPTION_STEPS : steps));
}

export function declareCommand(command: Command): void {
  command
    .addOption(createModeOption())
    .option('--title <title>', "the product's name (default: the folder's)")
    .option('--instructions', 'copy the guides too, for agents that cannot reach MCP')
    .option(
      '--agents <list>',
      `the clients to set up: ${CLIENT_NAMES.join(', ')}, or none (default: those in use)`,
      parseClientList,
    )
    .action(runInitCommand);
}
