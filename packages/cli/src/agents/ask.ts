import { UsageError } from '@starspec/compiler/core/usage-error.js';
import { Library } from '@starspec/mcp/library.js';
import { Refusal, type Tool } from '@starspec/mcp/tools/tool.js';
import { answer } from '@starspec/mcp/tools/toolbox.js';
import { toonOf } from '@starspec/mcp/toon.js';
import type { AskFlags } from '../declarations/agents.js';
import { prebuiltLibrary } from './prebuilt.js';

async function compiledLibrary(flags: AskFlags): Promise<Library> {
  const [{ openProject }, { annotate }, { bundlesOf }] = await Promise.all([
    import('@starspec/compiler/project.js'),
    import('@starspec/trace/annotate.js'),
    import('./bundles.js'),
  ]);
  const spec = await (await openProject(flags)).load();
  await annotate(spec);
  return new Library(bundlesOf(spec));
}

/** Prints what a tool answers over MCP. A miss exits with 1. The guides need no documents. */
export async function ask(
  tool: Tool,
  input: object,
  flags: AskFlags,
  isAboutGuides = false,
): Promise<void> {
  const library =
    flags.bundles === undefined
      ? await compiledLibrary(flags)
      : prebuiltLibrary(flags.bundles, flags.root);
  if (library.documents.size === 0 && !isAboutGuides) {
    throw new UsageError(
      'No documents for agents were found.',
      'Check --root, or start a spec with "starspec init".',
    );
  }
  try {
    const data = await answer(tool, input, library);
    const text = flags.format === 'json' ? JSON.stringify(data, null, 2) : toonOf(data);
    process.stdout.write(`${text}\n`);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.reason !== 'not-found') throw new UsageError(error.message);
    process.stderr.write(`error: ${error.message}\n`);
    process.exitCode = 1;
  }
}
