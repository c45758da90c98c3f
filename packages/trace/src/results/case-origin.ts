import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import type { TestCase } from './junit.js';

const SOURCE_PATH = /^[^\s]*\.([cm]?[jt]sx?|py|rb|php|exs|feature)$/;

function endsWithPath(path: string, tail: string): boolean {
  return path === tail || path.endsWith(`/${tail}`);
}

/**
 * A runner gives paths relative to its own folder, or absolute paths from another machine, so
 * either path may be the longer one.
 */
function pathsOverlap(a: string, b: string): boolean {
  return endsWithPath(a, b) || endsWithPath(b, a);
}

function listParentFolders(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? ['.'] : [folder, ...listParentFolders(folder)];
}

/** Tells which source file a test case came from, as far as its report says. */
export class CaseOrigins {
  private readonly paths = new Map<string, string | undefined>();
  private readonly packages = new Map<string, string | undefined>();

  constructor(private readonly root: string) {}

  /**
   * Returns the path that the report gives. vitest and Playwright put it in place of the class
   * name.
   */
  private written({ file, classname, suites }: TestCase): string | undefined {
    // vitest gives the suite and the class the same path, and only in that case may the path
    // contain spaces.
    const named = [classname, suites[0] ?? ''].find((name) =>
      SOURCE_PATH.test(classname === suites[0] ? name.replaceAll(' ', '') : name),
    );
    return (file ?? named)?.replaceAll('\\', '/').replace(/^\.\//, '');
  }

  /**
   * Finds the case's file in the project. The search goes upwards from the report's folder, to
   * support monorepos.
   */
  findFile(testCase: TestCase): string | undefined {
    const written = this.written(testCase);
    if (!written) return undefined;
    const key = `${testCase.report}\n${written}`;
    if (!this.paths.has(key)) {
      const candidates = isAbsolute(written)
        ? [relative(this.root, written).split(sep).join('/')]
        : listParentFolders(testCase.report).map((folder) => posix.join(folder, written));
      const exists = (path: string): boolean =>
        !path.startsWith('../') && existsSync(join(this.root, path));
      this.paths.set(key, candidates.find(exists));
    }
    return this.paths.get(key);
  }

  /** Returns undefined when the report does not say, as with Jest's and Cucumber's defaults. */
  isFrom(testCase: TestCase, file: string): boolean | undefined {
    const written = this.written(testCase);
    if (written) {
      const known = this.findFile(testCase);
      return known ? known === file : pathsOverlap(file, written);
    }
    if (file.endsWith('.go')) return this.isFromPackage(testCase, posix.dirname(file));
    if (!/\.(py|java)$/.test(file)) return undefined;
    // A class name looks like `tests.test_shelf.TestFull` or `com.kiln.ShelfTest$Full`. A
    // collection error has only a name.
    const parts = (testCase.classname || testCase.name).split(/[.$]/);
    const module = file.replace(/\.\w+$/, '');
    const end = parts.indexOf(posix.basename(module));
    if (end === -1) return file.endsWith('.py') ? false : undefined;
    return pathsOverlap(module, parts.slice(0, end + 1).join('/'));
  }

  private isFromPackage({ classname, suites }: TestCase, folder: string): boolean | undefined {
    if (!this.packages.has(folder)) this.packages.set(folder, this.findImportPath(folder));
    const path = this.packages.get(folder);
    const names = [classname, ...suites];
    if (path) return names.includes(path);
    return folder === '.' ? undefined : names.some((name) => pathsOverlap(name, folder));
  }

  private findImportPath(folder: string): string | undefined {
    const moduleFolder = listParentFolders(`${folder}/go.mod`).find((each) =>
      existsSync(join(this.root, each, 'go.mod')),
    );
    if (!moduleFolder) return undefined;
    const module = /^module\s+"?([^\s"]+)/m.exec(
      readFileSync(join(this.root, moduleFolder, 'go.mod'), 'utf8'),
    );
    return module?.[1] && posix.join(module[1], posix.relative(`/${moduleFolder}`, `/${folder}`));
  }
}
