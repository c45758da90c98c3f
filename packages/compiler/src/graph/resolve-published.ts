import { isDownload } from '../core/assets.js';
import type { Document } from '../core/document.js';
import { pathFrom, projectPath } from '../core/paths.js';
import type { Resolution, Resolver } from '../core/resolver.js';
import { SourceError } from '../core/source.js';
import type { Spec } from '../core/spec.js';
import { series } from '../core/words.js';
import { decodeUrl } from './links.js';
import { fileTarget, missingFile, resolveLink } from './resolve-file.js';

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

/** The copy is made when the page is, and whatever `check` accepts has to compile. */
function readProblem(path: string, name: string, spec: Spec): Resolution['problem'] {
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

/** A file that goes on the site: beside the document, from the root, or in Astro's `public`. */
export function resolvePublished(
  written: string,
  { noun, extensions }: FileKind,
  document: Document,
  spec: Spec,
): Resolution {
  const name = written.replace(/[?#].*/, '');
  const paths = [written, name, decodeUrl(name)].flatMap((each) => [
    pathFrom(document.path, each),
    each.startsWith('/') ? projectPath('public', each) : undefined,
  ]);
  const path = paths.find((each) => each !== undefined && spec.source.kind(each) === 'file');
  if (path === undefined) return missingFile(name, document, spec);
  // The file is published, so naming it must not be a way to publish a source or a secret.
  if (!extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`))) {
    const hint = `Use a file that ends in ${series(
      extensions.map((each) => `.${each}`),
      'or',
    )}.`;
    return { problem: { code: 'invalid-value', message: `"${name}" is not ${noun}.`, hint } };
  }
  const problem = readProblem(path, name, spec);
  return problem ? { problem } : { target: fileTarget(path, spec) };
}

export const resolveImage: Resolver = ({ text }, document, spec) =>
  resolvePublished(text, MEDIA.image, document, spec);

/** A Markdown link, whose target is copied to the site if it is an article's download. */
export const resolvePublishedLink: Resolver = (reference, document, spec) => {
  const { target, problem } = resolveLink(reference, document, spec);
  const copied = target && isDownload(target, document, spec);
  const fault = copied ? readProblem(target.path, reference.text, spec) : undefined;
  return fault ? { problem: fault } : { target, problem };
};
