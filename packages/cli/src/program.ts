import { Command } from 'commander';
import { readPackageVersion } from '@starspec/compiler/base';
import { declareAgentCommands } from './declarations/agents.js';
import { declareCompileCommands } from './declarations/compile.js';
import { declareEditorCommands } from './declarations/editor.js';
import { declareScaffoldCommands } from './declarations/scaffold.js';
import { declareSiteCommands } from './declarations/site.js';
import { declareTraceCommands } from './declarations/trace.js';

/** Declarations import a command's code only when it runs, which keeps start-up short. */
export function createProgram(): Command {
  const program = new Command('starspec')
    .description('Compile a product spec into a checked graph, bundles for agents and a site.')
    .version(readPackageVersion())
    .exitOverride();
  declareCompileCommands(program);
  declareScaffoldCommands(program);
  declareSiteCommands(program);
  declareAgentCommands(program);
  declareTraceCommands(program);
  declareEditorCommands(program);
  return program;
}
