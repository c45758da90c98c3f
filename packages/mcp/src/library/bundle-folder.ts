import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import glob from 'fast-glob';
import { getErrorMessage, isObject, UsageError, type JsonObject } from '@starspec/compiler/base';

const HINT = 'Run "starspec compile", which writes the bundles to dist/bundles.';

function readBundle(file: string): JsonObject {
  try {
    const bundle = decode(
      readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n'),
    );
    if (isObject(bundle) && 'id' in bundle) return bundle;
    throw new Error('It has no id.');
  } catch (error) {
    // A bad file is fatal, because serving the other bundles would tell an agent that this document
    // does not exist.
    throw new UsageError(`${file} is no bundle: ${getErrorMessage(error)}`, HINT);
  }
}

/** Reads the bundles that `starspec compile` wrote, keyed by ref. */
export function readBundleFolder(folder: string): Map<string, JsonObject> {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const paths = isFolder
    ? glob.sync('*/**/*.toon', { cwd: folder, followSymbolicLinks: false })
    : [];
  if (paths.length === 0) throw new UsageError(`No bundles were found in ${folder}.`, HINT);
  return new Map(
    paths.map((path) => [
      path.slice(0, -'.toon'.length).normalize(),
      readBundle(join(folder, path)),
    ]),
  );
}
