// Go and Rust reports name a package and no file, so these origins come from the manifests.
import { join, posix } from 'node:path';
import { addTo } from '@starspec/compiler/base';
import { readOptionalFile } from '../common/file-text.js';
import { keepHighest } from '../common/keep-highest.js';
import type { TestCase } from '../reports/test-case.js';
import { listParentFolders } from './report-folders.js';
import { getModulePrefix, getRustModule, type RustModule } from './rust-modules.js';

export class PackageOrigins {
  private readonly goFiles = new Map<string, string[]>();
  private readonly rustFiles = new Map<string, (RustModule & { file: string })[]>();
  private readonly manifests = new Map<string, string>();

  constructor(
    private readonly root: string,
    testFiles: readonly string[],
  ) {
    for (const file of testFiles) {
      if (file.endsWith('_test.go')) addTo(this.goFiles, this.findImportPath(file), file);
      if (!file.endsWith('.rs')) continue;
      const module = getRustModule(file);
      const manifest = this.readManifest(`${module.folder}Cargo.toml`);
      const name = /^\[package\][^]*?^name\s*=\s*["']([^"']+)/m.exec(manifest)?.[1];
      if (name) addTo(this.rustFiles, name, { ...module, file });
    }
  }

  /** Returns undefined if the case names no package of the project. */
  findFiles(testCase: TestCase): readonly string[] | undefined {
    return this.findGoFiles(testCase) ?? this.findRustFiles(testCase);
  }

  private findGoFiles({ name, classname, suites }: TestCase): readonly string[] | undefined {
    if (!/^(Test|Example|Fuzz|Benchmark|\[|$)/.test(name)) return undefined;
    for (const path of [...suites, classname]) {
      // Without a go.mod, only the folder is known, which is the end of an import path.
      const tails = path
        .split('/')
        .map((_part, index, parts) => `/${parts.slice(index).join('/')}`);
      const key = [path, ...tails, '/.'].find((each) => this.goFiles.has(each));
      if (key) return this.goFiles.get(key);
    }
    // gotestsum can be set to give only the end of an import path.
    const end = `/${classname || (suites[0] ?? '')}`;
    const files = [...this.goFiles].flatMap(([path, each]) =>
      `/${path}`.endsWith(end) ? each : [],
    );
    return files.length > 0 ? files : undefined;
  }

  private findRustFiles({ name, classname }: TestCase): readonly string[] | undefined {
    const [, crate = '', suffix = ''] = /^([^:]*)(.*)$/s.exec(classname) ?? [];
    const holders = this.rustFiles
      .get(crate)
      ?.filter(({ binary }) =>
        typeof binary === 'string' ? binary === suffix : binary.test(suffix),
      )
      .filter((module) => name.startsWith(getModulePrefix(module)));
    return holders && keepHighest(holders, ({ path }) => path.length).map(({ file }) => file);
  }

  private findImportPath(file: string): string {
    const folder = posix.dirname(file);
    for (const top of listParentFolders(file)) {
      const module = /^module\s+"?([^\s"]+)/m.exec(this.readManifest(`${top}/go.mod`))?.[1];
      if (module) return posix.join(module, folder.slice(top === '.' ? 0 : top.length) || '.');
    }
    return `/${folder}`;
  }

  private readManifest(path: string): string {
    const text = this.manifests.get(path) ?? readOptionalFile(join(this.root, path));
    this.manifests.set(path, text);
    return text;
  }
}
