import type { Command } from 'commander';
import type { Spec } from '@starspec/compiler/core';
import { serveEditor, type RenameMention } from '@starspec/lsp';
import type { ProjectFlags } from '../flags/types.js';
import { startOnStdout } from '../report/stdout.js';

async function findMarkerMentions(
  spec: Spec,
  texts: ReadonlyMap<string, string>,
): Promise<RenameMention[]> {
  const { linkMarkers, scanWithUnsavedTexts } = await import('@starspec/trace');
  const { links } = linkMarkers(await scanWithUnsavedTexts(spec, texts), spec);
  return links.flatMap(({ marker: { file, at, text }, ref }) => {
    const to = spec.find(ref);
    return to ? { path: file, at, text, to } : [];
  });
}

function runLspCommand(flags: ProjectFlags): void {
  startOnStdout(() => serveEditor({ ...flags, mentions: findMarkerMentions }));
}

export function declareCommand(command: Command): void {
  command
    .option('--stdio', 'talk over standard input and output (the default)')
    // VS Code's client adds --clientProcessId, which the protocol library reads by itself.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(runLspCommand);
}
