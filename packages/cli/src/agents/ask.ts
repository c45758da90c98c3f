import { UsageError } from '@starspec/compiler/base';
import { Library, runTool, toCachedToon, ToolError, type Tool } from '@starspec/mcp';
import type { QueryFlags } from '../flags/types.js';
import { getStdout, reserveStdout } from '../report/stdout.js';
import { createCodeReader } from './code-reader.js';
import { loadPrebuiltLibrary } from './prebuilt.js';

async function compileLibrary(flags: QueryFlags): Promise<Library> {
  const [{ openProject, buildCachedLibraryBundles }, { annotate }] = await Promise.all([
    import('@starspec/compiler/project'),
    import('@starspec/trace/annotate'),
  ]);
  const spec = await (await openProject(flags)).load();
  await annotate(spec);
  return new Library(buildCachedLibraryBundles(spec), undefined, undefined, createCodeReader(spec));
}

/**
 * Prints the answer that a tool would give over MCP, and exits with 1 if nothing is found. A
 * project without documents is an error, unless the question is about the guides.
 */
export async function printToolAnswer(
  tool: Tool,
  input: object,
  flags: QueryFlags,
  isAboutGuides = false,
): Promise<void> {
  // Even the text format is TOON, which programs read.
  reserveStdout();
  const library =
    flags.bundles === undefined
      ? await compileLibrary(flags)
      : await loadPrebuiltLibrary(flags.bundles, flags.root);
  if (library.documents.size === 0 && !isAboutGuides) {
    throw new UsageError(
      'No documents for agents were found.',
      'Check --root, or start a spec with "starspec init".',
    );
  }
  try {
    const data = await runTool(tool, input, library);
    const text = flags.format === 'json' ? JSON.stringify(data, null, 2) : toCachedToon(data);
    getStdout().write(`${text}\n`);
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    if (error.reason !== 'not-found') throw new UsageError(error.message);
    process.stderr.write(`error: ${error.message}\n`);
    process.exitCode = 1;
  }
}
