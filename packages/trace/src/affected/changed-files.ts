// Sorts the paths that a change touches into code, spec and the rest.
import { posix } from 'node:path';
import { isInside } from '@starspec/compiler/base';
import {
  getOutputLocations,
  getSourceFolders,
  SITE_DIR,
  STATE_DIR,
} from '@starspec/compiler/config';
import { JSON_NAME, MODULE_NAMES, type Config, type Source } from '@starspec/compiler/core';
import { LOCK_FILE } from '../lock/lock-file.js';
import { listSourceFiles } from '../scan/source-files.js';

export interface ChangedFiles {
  /** The files that are searched for markers. One in a changed submodule may itself be unchanged. */
  code: string[];
  /** Every file that is searched for markers, on either side. */
  allCode: string[];
  configs: string[];
  others: string[];
  mayChangeSpec: boolean;
}

const SPEC_FORMAT = /\.(mdoc|md|ya?ml|json|feature|bib)$/i;

/** Git names a changed submodule, and an untracked repository, by its folder alone. */
function expandFolders(
  paths: readonly string[],
  sides: readonly Source[],
): { files: string[]; folders: string[] } {
  const folders = paths.filter((path) => sides.some((side) => side.kind(path) === 'folder'));
  const inner = folders.flatMap((folder) => sides.flatMap((side) => side.list(folder)));
  return {
    files: [...new Set([...paths.filter((path) => !folders.includes(path)), ...inner])],
    folders,
  };
}

export function sortChangedFiles(
  paths: readonly string[],
  sides: readonly Source[],
  config: Config,
): ChangedFiles {
  const outputs = [...getOutputLocations(config), SITE_DIR, STATE_DIR, LOCK_FILE];
  const written = paths.filter((path) => !outputs.some((output) => isInside(path, output)));
  const { files, folders } = expandFolders(written, sides);
  const isConfig = (path: string): boolean =>
    MODULE_NAMES.includes(path) || posix.basename(path) === JSON_NAME;
  // A deleted file is listed as if it were still there, so that the same rules decide about it.
  const allCode = listSourceFiles(config, Infinity, files) ?? [];
  const searched = new Set(allCode);
  const namedByGit = new Set(written);
  const specFolders = getSourceFolders(config);
  const isInSpec = (path: string): boolean => specFolders.some((folder) => isInside(path, folder));
  const rest = files.filter((path) => !isConfig(path));
  return {
    code: rest.filter((path) => searched.has(path)),
    allCode,
    configs: files.filter(isConfig),
    // The rest of a monorepo is no part of this project.
    others: rest.filter(
      (path) =>
        !searched.has(path) && !isInSpec(path) && !path.startsWith('../') && namedByGit.has(path),
    ),
    mayChangeSpec:
      folders.length > 0 ||
      (files.length > 0 && config.plugins.length > 0) ||
      files.some((path) => SPEC_FORMAT.test(path) || isInSpec(path)),
  };
}
