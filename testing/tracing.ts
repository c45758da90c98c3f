import { check } from '@starspec/compiler/project';
import { traceSpec, type TraceOptions } from '@starspec/trace';
import { run, tempProject, type Files } from './cli.js';

export const FEATURE_PATH = 'content/features/x.feature.mdoc';

export function requirement(id: string, text = `It does ${id}.`, attributes = ''): string {
  return `{% requirement id="${id}" ${attributes}%}\n${text}\n{% /requirement %}\n`;
}

export function criteria(...entries: [attributes: string, text: string][]): string {
  const tags = entries.map(
    ([attributes, text]) => `{% criterion ${attributes} %}\n${text}\n{% /criterion %}\n`,
  );
  return `{% criteria %}\n${tags.join('')}{% /criteria %}\n`;
}

/** The text of a feature. Its body starts on line 8. */
export function feature(body: string, { id = 'x', status = 'draft' } = {}): string {
  const head = `---\ntype: feature\nid: ${id}\ntitle: Feature\nstatus: ${status}\n---\n`;
  return `${head}{% feature id="${id}" %}\n${body}{% /feature %}\n`;
}

/** A JUnit report of one file's tests, as vitest writes it. */
export function report(file: string, results: Record<string, 'passed' | 'failure' | 'skipped'>) {
  const cases = Object.entries(results).map(
    ([name, result]) =>
      `<testcase classname="${file}" name="${name}">${result === 'passed' ? '' : `<${result}/>`}</testcase>`,
  );
  return `<testsuites><testsuite name="${file}">\n${cases.join('\n')}\n</testsuite></testsuites>`;
}

/** Traces these files, with the reports among them that lie in `reports/`. */
export async function traced(files: Files, options: TraceOptions = {}) {
  const { spec } = await check({ root: tempProject(files) });
  const reports = Object.keys(files).filter((path) => path.startsWith('reports/'));
  const trace = await traceSpec(spec, { reports, ...options });
  const states = Object.fromEntries(
    [...trace.traces.values()].map(({ ref, state }) => [ref.replace(/.*#/, ''), state]),
  );
  return { spec, trace, states };
}

/** Runs git apart from the user's own settings, and gives what it prints. */
export async function git(root: string, ...args: string[]): Promise<string> {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'init.defaultBranch=main'];
  const env = { GIT_CONFIG_GLOBAL: `${root}.absent`, GIT_CONFIG_NOSYSTEM: '1' };
  const result = await run(
    'git',
    [...settings.flatMap((each) => ['-c', each]), ...args],
    root,
    env,
  );
  if (result.status !== 0) throw new Error(`git ${args[0]}: ${result.stdout}${result.stderr}`);
  return result.stdout.trim();
}

export async function commitAll(root: string): Promise<void> {
  await git(root, 'add', '--all');
  await git(root, 'commit', '--message', 'Change');
}

/** A temporary repository with these files in its first commit. */
export async function repository(files: Files): Promise<string> {
  const root = tempProject(files);
  await git(root, 'init');
  await commitAll(root);
  return root;
}
