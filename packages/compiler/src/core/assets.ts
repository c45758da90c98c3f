import type { Document } from './document.js';
import type { Target } from './edge.js';
import type { OutputFile } from './output-file.js';
import { isInside } from './paths.js';
import type { Spec } from './spec.js';

/** Returns the output that copies a project file to `public/assets`. */
export function createAssetFile(path: string, { config, source }: Spec): OutputFile {
  const inContent = config.contentDir !== '.' && isInside(path, config.contentDir);
  // A source folder may be outside the root. Dropping `../` keeps the copy inside `public/assets`.
  const name = inContent
    ? path.slice(config.contentDir.length + 1)
    : path.replace(/^(?:\.\.\/)+/, '');
  return { path: `public/assets/${name}`, content: source.read(path) };
}

const DOWNLOAD = /\.(pdf|epub|csv|zip|png|jpe?g|gif|webp|avif|svg|mp3|m4a|wav|ogg|mp4|webm)$/i;

/** Whether an article links to a file for its readers to open. Other files stay unpublished. */
export function isDownload(target: Target, from: Document, spec: Spec): boolean {
  const { path, document } = target;
  const inArticle = spec.registry.types.get(from.type)?.journal === true;
  return inArticle && !document && DOWNLOAD.test(path) && spec.source.kind(path) === 'file';
}
