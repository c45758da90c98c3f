/** Where a Rust file stands in its package, by Cargo's conventions. */
export interface RustModule {
  /** The package's folder, with a slash at its end unless it is the project root. */
  folder: string;
  /** Matches what nextest writes after the package's name for the binaries that hold the file. */
  binary: RegExp | string;
  /** The modules from the binary's root to the file. */
  path: string[];
}

export function getRustModule(file: string): RustModule {
  const [, folder = '', top = 'src', rest = file] =
    /^(.*\/|)(src)\/(.*)$/.exec(file) ??
    /^(|.*?\/)(tests|benches|examples)\/(.*)$/.exec(file) ??
    [];
  const parts = rest.replace(/\.rs$/, '').split('/');
  const isIndex = /^(mod|main|lib)$/.test(parts.at(-1) ?? '');
  const path = isIndex ? parts.slice(0, -1) : parts;
  if (top === 'src' && path[0] === 'bin')
    return { folder, binary: `::bin/${path[1] ?? ''}`, path: path.slice(2) };
  if (top === 'src') {
    const binary = rest === 'lib.rs' ? '' : rest === 'main.rs' ? /^::bin\// : /^$|^::bin\//;
    return { folder, binary, path };
  }
  // `tests/common/mod.rs` is a module of each test binary that names it.
  if (parts.length === 2 && parts[1] === 'mod') return { folder, binary: /^::[^/]+$/, path };
  const kind = top === 'tests' ? '' : `${top.replace(/e?s$/, top === 'benches' ? '' : 'e')}/`;
  return { folder, binary: `::${kind}${path[0] ?? ''}`, path: path.slice(1) };
}

/** Returns what the full name of each test in the module starts with, such as `shelf::tests::`. */
export function getModulePrefix({ path }: RustModule): string {
  return path.map((each) => `${each}::`).join('');
}
