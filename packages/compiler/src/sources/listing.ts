import { loadPicomatch } from '../core/libraries.js';
import { isInside } from '../core/paths.js';

/** Hidden files, installed packages, and what editors and merge tools leave behind. */
const UNLISTED =
  /(^|\/)(\.|node_modules(\/|$)|#[^/]*#$|~\$)|(~|\.(bak|orig|rej|sw[op]|tmp))$|[._](BACKUP|BASE|LOCAL|REMOTE)[._]\d+\.\w+$/;

/** As in .gitignore, a glob without a slash matches at any depth, and a folder covers its files. */
function toIgnoreGlobs(ignore: readonly string[]): string[] {
  return ignore.flatMap((written) => {
    const glob = written.replace(/\/+$/, '');
    const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return glob === '' ? [] : [rooted, `${rooted}/**`];
  });
}

export function createIgnoreMatcher(ignore: readonly string[]): (path: string) => boolean {
  const globs = toIgnoreGlobs(ignore);
  return globs.length > 0 ? loadPicomatch()(globs, { dot: true, nonegate: true }) : () => false;
}

/** Creates the filter that every source's `list` applies to a path. */
export function createListingFilter(
  folder: string,
  ignore: readonly string[] = [],
): (path: string) => boolean {
  const isIgnored = createIgnoreMatcher(ignore);
  const start = folder === '.' ? 0 : folder.length + 1;
  return (path) => isInside(path, folder) && !UNLISTED.test(path.slice(start)) && !isIgnored(path);
}
