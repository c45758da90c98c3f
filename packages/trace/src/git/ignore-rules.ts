import { dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { findRepositoryRoot, toRootRelative } from '@starspec/compiler/config';
import { readOptionalFile } from '../common/file-text.js';

/** The rules of one ignore file. */
export interface IgnoreRules {
  matcher: Ignore;
  /** A path that this does not match is matched by no rule. It is much faster than `matcher`. */
  candidates: RegExp;
  /** Makes a path of the walk relative to the folder that the rules apply to. */
  localise(path: string): string;
}

/** Returns the longest plain text of a rule, which every path that the rule matches contains. */
function getRequiredText(rule: string): string {
  return rule
    .replace(/^!|\\.?/g, '*')
    .replace(/\[.*\]/, '*')
    .split(/[*?/[\s]/)
    .reduce((longest, text) => (text.length > longest.length ? text : longest));
}

export function readIgnoreFile(file: string, localise: IgnoreRules['localise']): IgnoreRules[] {
  // Git too treats an ignore file that it cannot open as empty.
  const text = readOptionalFile(file);
  const required = text
    .replace(/^\ufeff/, '')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((rule) => getRequiredText(rule).replace(/[$()+.\]^{|}]/g, '\\$&'));
  if (required.length === 0) return [];
  const matcher = ignore({ ignorecase: false }).add(text);
  return [{ matcher, candidates: new RegExp(required.join('|')), localise }];
}

/**
 * Reads `info/exclude` of the checkout whose top is `folder`. In a submodule or a linked worktree,
 * `.git` is a file that names the real folder, and a worktree's in turn names the shared one.
 */
export function readRepositoryRules(
  folder: string,
  localise: IgnoreRules['localise'],
): IgnoreRules[] {
  const [, named = '.git'] = /^gitdir: *(.+)/.exec(readOptionalFile(join(folder, '.git'))) ?? [];
  const own = resolve(folder, named);
  const shared = resolve(own, readOptionalFile(join(own, 'commondir')).trim());
  return readIgnoreFile(join(shared, 'info', 'exclude'), localise);
}

/** Reads the rules that the enclosing repository applies to a folder, lowest precedence first. */
export function readInheritedRules(start: string): IgnoreRules[] {
  const top = findRepositoryRoot(start);
  if (top === undefined || top === start) return [];
  const rules: IgnoreRules[] = [];
  for (let folder = start; folder !== top;) {
    folder = dirname(folder);
    const prefix = `${toRootRelative(folder, start)}/`;
    const localise = (path: string): string => prefix + path;
    rules.unshift(...readIgnoreFile(join(folder, '.gitignore'), localise));
    if (folder === top) rules.unshift(...readRepositoryRules(top, localise));
  }
  // A project that its repository ignores as a whole is not part of that repository.
  return isIgnored('', rules) ? [] : rules;
}

/**
 * Each matcher also tests a file's parent folders, so all of them must be told when a folder is
 * included again.
 */
function unignoreFolder(folder: string, rules: readonly IgnoreRules[]): void {
  for (const { matcher, localise } of rules) {
    matcher.add(`!/${localise(folder).replace(/[\\*?[]/g, '\\$&')}`);
  }
}

/** A folder's path has to end with a slash. */
export function isIgnored(path: string, rules: readonly IgnoreRules[]): boolean {
  for (const { matcher, candidates, localise } of rules.toReversed()) {
    const local = localise(path);
    if (!candidates.test(local)) continue;
    const { ignored, unignored } = matcher.test(local);
    if (unignored && path.endsWith('/')) unignoreFolder(path, rules);
    if (ignored || unignored) return ignored;
  }
  return false;
}
