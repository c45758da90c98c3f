import { Console } from 'node:console';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { Mention } from '@starspec/lsp/rename.js';
import { serveEditor } from '@starspec/lsp/server.js';
import type { ProjectFlags } from '../options.js';

async function markersIn(spec: Spec): Promise<Mention[]> {
  const { links } = await (await import('@starspec/trace/trace.js')).traceSpec(spec);
  return links.flatMap(({ marker: { file, at, text }, ref }) => {
    const to = spec.find(ref);
    return to ? { path: file, at, text, to } : [];
  });
}

export function lsp(flags: ProjectFlags): void {
  // Standard output carries the protocol, so what a config or a plugin logs goes elsewhere.
  globalThis.console = new Console(process.stderr);
  serveEditor({ ...flags, mentions: markersIn });
}
