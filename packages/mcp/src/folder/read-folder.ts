import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import glob from 'fast-glob';
import { getErrorMessage, isObject, UsageError, type JsonObject } from '@starspec/compiler/base';
import { INSTRUCTION_TYPE, type BundleSet } from '@starspec/compiler/core';
import { getRefType } from '../library/library.js';
import { readIndexFile } from './read-index.js';

const COMPILE_HINT = 'Run "starspec compile", which writes the bundles to dist/bundles.';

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
    throw new UsageError(`${file} is no bundle: ${getErrorMessage(error)}`, COMPILE_HINT);
  }
}

function readBundles(folder: string): Map<string, JsonObject> {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const paths = isFolder
    ? glob.sync('*/**/*.toon', { cwd: folder, followSymbolicLinks: false })
    : [];
  if (paths.length === 0) throw new UsageError(`No bundles were found in ${folder}.`, COMPILE_HINT);
  return new Map(
    paths.map((path) => [
      path.slice(0, -'.toon'.length).normalize(),
      readBundle(join(folder, path)),
    ]),
  );
}

/** Reads what `starspec compile` wrote. A folder from before there was an index gets one inferred. */
export async function readBundleFolder(folder: string): Promise<BundleSet> {
  const bundles = readBundles(folder);
  const written = readIndexFile(folder, bundles, COMPILE_HINT);
  const isDocument = (ref: string): boolean =>
    ![INSTRUCTION_TYPE, 'aggregate'].includes(getRefType(ref));
  const missing = [...bundles.keys()].filter((ref) => isDocument(ref) && !written?.documents[ref]);
  if (written && missing.length === 0) return { bundles, index: written };
  const inferred = (await import('./infer-index.js')).inferIndex(bundles, missing);
  return {
    bundles,
    index: { ...inferred, ...written, documents: { ...inferred.documents, ...written?.documents } },
  };
}
