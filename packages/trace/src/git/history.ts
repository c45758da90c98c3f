import { runGit } from './git.js';

interface ReflogEntry {
  commit: string;
  time: number;
}

/** Answers questions about a checkout, with as few processes as it can. Paths are from its top. */
export class GitHistory {
  readonly openedAt = Date.now();
  private readonly reflogs = new Map<string, ReflogEntry[]>();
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

  /** Returns the last commit of the current branch that is dated before a time. */
  findCommitAt(milliseconds: number): string | undefined {
    const age = `--min-age=${Math.floor(milliseconds / 1000)}`;
    const [commit] = this.ask('rev-list', '-1', '--first-parent', age, 'HEAD', '--') ?? [];
    return commit;
  }

  /** Returns the commit that was checked out at a time, if this checkout is that old. */
  findCheckedOutAt(milliseconds: number): string | undefined {
    return this.readReflog('HEAD').find(({ time }) => time <= milliseconds)?.commit;
  }

  listStashesAfter(milliseconds: number): string[] {
    const stashes = this.readReflog('refs/stash').filter(({ time }) => time > milliseconds);
    return stashes.map(({ commit }) => commit);
  }

  /** Compares the working tree with a commit. Without an answer, the file counts as changed. */
  isChangedSince(commit: string | undefined, path: string): boolean {
    const options = ['--name-only', '-z', '--no-renames', '--no-relative', '--ignore-submodules'];
    return (
      !commit ||
      (this.ask('--no-optional-locks', 'diff', ...options, commit, '--')?.has(path) ?? true)
    );
  }

  /** Lists the commits that a ref has pointed at, the latest first. */
  private readReflog(ref: string): ReflogEntry[] {
    let entries = this.reflogs.get(ref);
    if (entries) return entries;
    const options = ['--walk-reflogs', '--no-show-signature', '--date=unix', '--format=%H %gd'];
    entries = [...(this.ask('log', ...options, ref, '--') ?? [])].flatMap((line) => {
      const [, commit, seconds] = /^(\w+) .*\{(\d+)\}$/.exec(line) ?? [];
      return commit ? { commit, time: Number(seconds) * 1000 } : [];
    });
    this.reflogs.set(ref, entries);
    return entries;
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
