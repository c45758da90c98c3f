import { spawnSync } from 'node:child_process';
import { UsageError } from '@starspec/compiler/base';
import { getSystemErrorCode } from '../common/file-text.js';

/** Runs git. The result has no `output` if git fails. */
export function tryGit(
  root: string,
  args: string[],
  input?: string,
): { output?: Buffer; said: string } {
  // Git's messages are matched below, so they have to be in English.
  // A hook is given the project's own index, which must not be read as a submodule's.
  const env = { ...process.env, LC_ALL: 'C', GIT_INDEX_FILE: undefined };
  const run = spawnSync('git', args, { cwd: root, input, env, maxBuffer: Infinity });
  if (run.error) {
    const message = `git cannot be run (${getSystemErrorCode(run.error)}).`;
    throw new UsageError(message, 'Install git, and put it on the PATH.');
  }
  const said = run.stderr
    .toString()
    .trim()
    .replace(/^fatal: /, '');
  return run.status === 0 ? { output: run.stdout, said } : { said };
}

export function runGit(root: string, args: string[], input?: string): Buffer {
  const { output, said } = tryGit(root, args, input);
  if (output) return output;
  if (said.startsWith('not a git repository')) {
    const hint = 'Revisions are read from git. Run it in a clone, or name one with --root.';
    throw new UsageError('The project is not in a git repository.', hint);
  }
  throw new UsageError(`git ${args.find((arg) => !arg.startsWith('-')) ?? ''} failed: ${said}`);
}

const FETCH_HINT = 'A shallow clone may lack it: fetch the history first.';

function resolveCommit(root: string, revision: string): string {
  runGit(root, ['rev-parse', '--git-dir']);
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`];
  const commit = tryGit(root, args).output?.toString().trim();
  if (commit && /^[\da-f]+$/.test(commit)) return commit;
  throw new UsageError(
    `"${revision}" is not a revision.`,
    `Name a branch, tag or commit. ${FETCH_HINT}`,
  );
}

/**
 * Resolves the commits to compare. If the result has no `to`, the other side is the working tree.
 */
export function resolveCommitRange(
  root: string,
  first: string,
  second?: string,
): { from: string; to?: string } {
  const range = second === undefined ? /^(.*?)(\.{2,3})(.*)$/.exec(first) : null;
  if (!range) {
    const from = resolveCommit(root, first);
    return second === undefined ? { from } : { from, to: resolveCommit(root, second) };
  }
  const from = resolveCommit(root, range[1] || 'HEAD');
  const to = resolveCommit(root, range[3] || 'HEAD');
  if (range[2] === '..') return { from, to };
  const base = tryGit(root, ['merge-base', from, to]).output?.toString().trim();
  if (!base)
    throw new UsageError(`The two sides of "${first}" have no commit in common.`, FETCH_HINT);
  return { from: base, to };
}

/** Resolves HEAD. A repository without a commit gives the empty tree, against which all is new. */
export function resolveHead(root: string): string {
  runGit(root, ['rev-parse', '--git-dir']);
  const head = tryGit(root, ['rev-parse', '--verify', '--quiet', 'HEAD']).output;
  return (head ?? runGit(root, ['hash-object', '-t', 'tree', '--stdin'], '')).toString().trim();
}
