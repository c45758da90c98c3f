import { runGit } from './git.js';

/** Answers questions about a checkout, with as few processes as it can. Paths are from its top. */
export class GitHistory {
  readonly openedAt = Date.now();
  private readonly answers = new Map<string, ReadonlySet<string> | undefined>();

  constructor(private readonly top: string) {}

  /** It is false for every file if git cannot be run, or there is no commit yet. */
  holdsUnchanged(path: string): boolean {
    return Boolean(this.ask('ls-files', '-z')?.has(path)) && !this.isChangedSince('HEAD', path);
  }

  findLastCommit(path: string): string | undefined {
    const [commit] = this.ask('--literal-pathspecs', 'rev-list', '-1', 'HEAD', '--', path) ?? [];
    return commit;
  }

  /** Returns the commit that the current branch was on at a time, if the history goes back so far. */
  findCommitAt(milliseconds: number): string | undefined {
    const age = `--min-age=${Math.floor(milliseconds / 1000)}`;
    const [commit] = this.ask('rev-list', '-1', '--first-parent', age, 'HEAD', '--') ?? [];
    return commit;
  }

  /** Compares the working tree with a commit. Without an answer, the file counts as changed. */
  isChangedSince(commit: string | undefined, path: string): boolean {
    const options = ['--name-only', '-z', '--no-renames', '--no-relative', '--ignore-submodules'];
    return (
      !commit ||
      (this.ask('--no-optional-locks', 'diff', ...options, commit, '--')?.has(path) ?? true)
    );
  }

  private ask(...args: string[]): ReadonlySet<string> | undefined {
    const key = args.join('\0');
    if (!this.answers.has(key)) {
      try {
        const output = runGit(this.top, args).toString();
        this.answers.set(
          key,
          new Set(output.split(args.includes('-z') ? '\0' : '\n').filter(Boolean)),
        );
      } catch {
        this.answers.set(key, undefined);
      }
    }
    return this.answers.get(key);
  }
}
