import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { run, runNode, type ProcessCost } from './process.js';
import { withBenchProject } from './workspace.js';

const VERSION = '0.4';

/** Velite would take a link such as `feature/x` for a file to copy, so it is told to leave links. */
const CONFIG = `import { defineConfig, s } from 'velite';
const content = s.markdown({ copyLinkedFiles: false });
const schema = s.object({ type: s.string(), id: s.string(), title: s.string(), content });
export default defineConfig({ collections: { documents: { name: 'Document', pattern: '**/*.md', schema } } });
`;

/**
 * Installs Velite in a project that has the spec's text as Markdown, and passes `work` a function
 * that builds that project.
 */
export function withVelite<T>(
  spec: Record<string, string>,
  work: (build: () => Promise<ProcessCost>) => Promise<T>,
): Promise<T> {
  const documents = Object.entries(spec).map(
    ([path, text]) => [path.replace(/\.mdoc$/, '.md'), text] as const,
  );
  const files = {
    ...Object.fromEntries(documents),
    'velite.config.js': CONFIG,
    'package.json': '{ "type": "module" }',
  };
  return withBenchProject(files, async (root) => {
    await run('npm', ['install', '--no-audit', '--no-fund', `velite@${VERSION}`], root);
    return work(() => {
      rmSync(join(root, '.velite'), { recursive: true, force: true });
      return runNode(
        [join('node_modules', 'velite', 'bin', 'velite.js'), 'build', '--strict'],
        root,
      );
    });
  });
}
