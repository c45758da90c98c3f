import type { Command } from 'commander';
import { graphOf } from '@starspec/compiler/graph';
import { check } from '@starspec/compiler/project';
import { addSourceOptions, createFormatOption } from '../flags/options.js';
import type { ProjectFlags } from '../flags/types.js';
import { GRAPH_FORMATS, GRAPH_WRITERS, type GraphFormat } from '../report/graph-text.js';
import { printDiagnostics } from '../report/print.js';
import { getStdout } from '../report/stdout.js';

interface GraphFlags extends ProjectFlags {
  format: GraphFormat;
}

async function runGraphCommand(flags: GraphFlags): Promise<void> {
  const { spec, summary } = await check(flags);
  getStdout().write(GRAPH_WRITERS[flags.format](graphOf(spec)));
  // An error may mean that an edge is missing, so errors are printed and fail the command. Warnings
  // are left to `check`.
  if (summary.errors === 0) return;
  const diagnostics = summary.diagnostics.filter(({ severity }) => severity === 'error');
  printDiagnostics({ ...summary, diagnostics }, { source: spec.source, stream: process.stderr });
}

export function declareCommand(command: Command): void {
  addSourceOptions(command).addOption(createFormatOption(GRAPH_FORMATS)).action(runGraphCommand);
}
