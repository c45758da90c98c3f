import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { findRepositoryRoot, toRootRelative } from '@starspec/compiler/config';
import { GitHistory } from '../git/history.js';

/** Commits have whole seconds, and files that are copied together get their times in any order. */
const TOLERANCE_MS = 1000;

interface FileState {
  /** When the file's content was last written, as far as the disk says. */
  modified: number;
  /** No copy or archive can set this time back, as it can `modified`. */
  touched: number;
  /** Set if git holds the file unchanged. */
  held?: { history: GitHistory; path: string } | undefined;
}

/** Tells whether a file changed after a report was written. */
export class ReportAges {
  private readonly states = new Map<string, FileState>();
  private readonly histories = new Map<string, GitHistory>();

  constructor(private readonly root: string) {}

  isChangedAfter(file: string, report: string): boolean {
    const [source, written] = [this.getState(file), this.getState(report)];
    const limit = written.modified + TOLERANCE_MS;
    if (!source.held) return source.modified > limit;
    // A checkout gives files new times, so the commits tell what came first.
    const { history, path } = source.held;
    if (written.held?.history === history)
      return history.isChangedSince(history.findLastCommit(written.held.path), path);
    // It is common to run the tests and commit afterwards, which leaves the file as it was. That is
    // known from its time, unless a commit from the future shows that the clocks disagree.
    if (source.touched <= limit)
      return history.isChangedSince(history.findCommitAt(Math.max(limit, history.openedAt)), path);
    // A pull or a rebase brings in commits that are older than the report. If the report was written
    // here, and not restored from elsewhere, the reflog tells what was checked out at its time.
    const checkedOut = written.touched <= limit ? history.findCheckedOutAt(limit) : undefined;
    const tested = [checkedOut ?? history.findCommitAt(limit), ...history.listStashesAfter(limit)];
    return tested.some((commit) => history.isChangedSince(commit, path));
  }

  private getState(file: string): FileState {
    let state = this.states.get(file);
    if (state) return state;
    const absolute = resolve(this.root, file);
    const { mtimeMs = 0, ctimeMs = 0 } = statSync(absolute, { throwIfNoEntry: false }) ?? {};
    state = { modified: mtimeMs, touched: ctimeMs, held: this.findInGit(absolute) };
    this.states.set(file, state);
    return state;
  }

  private findInGit(absolute: string): FileState['held'] {
    // A submodule has a history of its own.
    const top = findRepositoryRoot(absolute);
    if (!top) return undefined;
    const history = this.histories.get(top) ?? new GitHistory(top);
    this.histories.set(top, history);
    const path = toRootRelative(top, absolute);
    return history.holdsUnchanged(path) ? { history, path } : undefined;
  }
}
