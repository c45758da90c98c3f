import { picomatch } from '../core/libraries.js';
import { isInside } from '../core/paths.js';

/** Hidden files, installed packages, and what editors and merge tools leave behind. */
const UNLISTED =
  /(^|\/)(\.|node_modules(\/|$)|#[^/]*#$|~\$)|(~|\.(bak|orig|rej|sw[op]|tmp))$|[._](BACKUP|BASE|LOCAL|REMOTE)[._]\d+\.\w+$/;

/** As in .gitignore, a glob without a slash matches at any depth, and a folder covers its files. */
function ignoreGlobs(ignore: readonly string[]): string[] {
  return ignore.flatMap((written) => {
    const glob = written.replace(/\/+$/, '');
    const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return glob === '' ? [] : [rooted, `${rooted}/**`];
  });
}

export function ignoredBy(ignore: readonly string[]): (path: string) => boolean {
  const globs = ignoreGlobs(ignore);
  return globs.length > 0 ? picomatch()(globs, { dot: true, nonegate: true }) : () => false;
}

/** The test that every source's `list` applies to a path. */
export function listedIn(
  folder: string,
  ignore: readonly string[] = [],
): (path: string) => boolean {
  const ignored = ignoredBy(ignore);
  const start = folder === '.' ? 0 : folder.length + 1;
  return (path) => isInside(path, folder) && !UNLISTED.test(path.slice(start)) && !ignored(path);
}
