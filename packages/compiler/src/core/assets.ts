import type { OutputFile } from './output-file.js';
import { isInside } from './paths.js';
import type { Spec } from './spec.js';

/** The copy of a project's file under `public/assets`. */
export function assetFile(path: string, { config, source }: Spec): OutputFile {
  const inContent = config.contentDir !== '.' && isInside(path, config.contentDir);
  const name = inContent ? path.slice(config.contentDir.length + 1) : path;
  return { path: `public/assets/${name}`, content: source.read(path) };
}
