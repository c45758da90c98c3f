// In a monorepo, several packages may have a test of one path or name. Where a report lies, and
// what it is called, tell which of them it is about.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isInside } from '@starspec/compiler/base';

const MANIFESTS = [
  'package.json',
  'pyproject.toml',
  'setup.py',
  'pom.xml',
  'build.gradle',
  'build.gradle.kts',
  'Gemfile',
  'composer.json',
  'mix.exs',
  'go.mod',
  'Cargo.toml',
];

/** Lists the folders that hold a path, nearest first. The last is `.`, or as far up as it goes. */
export function listParentFolders(path: string): string[] {
  const folder = posix.dirname(path);
  return /^\.$|\.\.$|^\/$/.test(folder) ? [folder] : [folder, ...listParentFolders(folder)];
}

export function isPackageFolder(folder: string, root: string): boolean {
  return MANIFESTS.some((name) => existsSync(join(root, folder, name)));
}

/** Keeps the files that share the deepest folder with the report. */
export function keepNearReport(files: readonly string[], report: string): readonly string[] {
  for (const folder of listParentFolders(report).slice(0, -1)) {
    const inside = files.filter((file) => isInside(file, folder));
    if (inside.length > 0) return inside;
  }
  return files;
}

/** Keeps the files of the package that a report such as `reports/web.xml` is named after. */
export function keepNamedByReport(files: readonly string[], report: string): readonly string[] {
  const spell = (text: string): string => `-${text.replace(/[^\p{L}\p{N}]+/gu, '-')}-`;
  const folders = files.map((file) => posix.dirname(file).split('/'));
  const named = files.filter((_file, index) =>
    folders[index]?.some(
      (name) =>
        !/^(tests?|specs?|src|features|unit|e2e|\.+)$/.test(name) &&
        !folders.every((others) => others.includes(name)) &&
        spell(report).includes(spell(name)),
    ),
  );
  return named.length > 0 ? named : files;
}

/** Makes a path outside the project root comparable with the end of an absolute path. */
export function stripParentSteps(path: string): string {
  return path.replace(/^(\.\.\/)+/, '');
}
