import { Console } from 'node:console';
import type { Spec } from '@starspec/compiler/core';
import { serveEditor, type RenameMention } from '@starspec/lsp';
import type { ProjectFlags } from '../options.js';

async function findMarkerMentions(spec: Spec): Promise<RenameMention[]> {
  const { links } = await (await import('@starspec/trace')).traceSpec(spec);
  return links.flatMap(({ marker: { file, at, text }, ref }) => {
    const to = spec.find(ref);
    return to ? { path: file, at, text, to } : [];
  });
}

export function runLspCommand(flags: ProjectFlags): void {
  // Standard output carries the protocol, so whatever a config or a plugin logs goes to stderr.
  globalThis.console = new Console(process.stderr);
  serveEditor({ ...flags, mentions: findMarkerMentions });
}
