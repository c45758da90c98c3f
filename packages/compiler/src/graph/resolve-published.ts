import { isDownload } from '../core/assets.js';
import type { Document } from '../core/document.js';
import { joinProjectPath, resolvePathFrom } from '../core/paths.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import { SourceError } from '../core/source.js';
import type { Spec } from '../core/spec.js';
import { decodeUrl } from '../core/urls.js';
import { formatSeries } from '../core/words.js';
import {
  explainMissingFile,
  findFileTarget,
  getReferenceFile,
  resolveLink,
} from './resolve-file.js';

export interface FileKind {
  noun: string;
  extensions: string[];
}

export const MEDIA = {
  image: {
    noun: 'an image',
    extensions: ['png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'svg', 'bmp', 'ico'],
  },
  audio: {
    noun: 'a recording',
    extensions: ['mp3', 'm4a', 'aac', 'ogg', 'oga', 'opus', 'wav', 'flac', 'webm'],
  },
  video: { noun: 'a video', extensions: ['mp4', 'm4v', 'webm', 'ogv', 'mov'] },
  html: { noun: 'an HTML page', extensions: ['html', 'htm'] },
} satisfies Record<string, FileKind>;

/**
 * The file is only copied when the page is rendered. It is read here as well, so that whatever
 * passes `check` also compiles.
 */
function checkReadable(path: string, name: string, spec: Spec): Resolution['problem'] {
  if (path.startsWith('public/')) return undefined;
  try {
    spec.source.read(path);
    return undefined;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const large = error.code === 'limit-exceeded';
    return {
      code: error.code,
      message: `"${name}" cannot be copied. ${error.message}`,
      hint: large
        ? 'Move it to the public folder, and name it by its path from there.'
        : error.hint,
    };
  }
}

/**
 * Resolves a file that is published on the site. Its path may be relative to the document, the root
 * or Astro's `public` folder.
 */
export function resolvePublished(
  written: string,
  { noun, extensions }: FileKind,
  document: Pick<Document, 'path'>,
  spec: Spec,
): Resolution {
  const name = written.replace(/[?#].*/, '');
  const paths = [written, name, decodeUrl(name)].flatMap((each) => [
    resolvePathFrom(document.path, each),
    each.startsWith('/') ? joinProjectPath('public', each) : undefined,
  ]);
  const path = paths.find((each) => each !== undefined && spec.source.kind(each) === 'file');
  if (path === undefined) return explainMissingFile(name, document, spec);
  // The extension is checked so that a reference cannot publish a source file or a secret.
  if (!extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`))) {
    const hint = `Use a file that ends in ${formatSeries(
      extensions.map((each) => `.${each}`),
      'or',
    )}.`;
    return { problem: { code: 'invalid-value', message: `"${name}" is not ${noun}.`, hint } };
  }
  const problem = checkReadable(path, name, spec);
  return problem ? { problem } : { target: findFileTarget(path, spec) };
}

export const resolveImage: Resolver = (reference, document, spec) =>
  resolvePublished(reference.text, MEDIA.image, getReferenceFile(reference, document), spec);

/**
 * Resolves a Markdown link. An article's download is copied to the site, so it must also be
 * readable.
 */
export const resolvePublishedLink: Resolver = (reference, document, spec) => {
  const { target, problem } = resolveLink(reference, document, spec);
  const copied = target && isDownload(target, document, spec);
  const copyProblem = copied ? checkReadable(target.path, reference.text, spec) : undefined;
  return copyProblem ? { problem: copyProblem } : { target, problem };
};
