// Determines the type and the id of an artifact.
import { posix } from 'node:path';
import type { Format } from '../../../core/document.js';
import { isInside } from '../../../core/paths.js';
import type { ReadContext } from '../../../core/reader.js';
import { suggestCorrection } from '../../../core/suggest.js';
import { prependArticle, toKebabCase } from '../../../core/words.js';
import type { WrittenScalar } from './data.js';
import { resolveTypeName, splitFileName, toArtifactId } from './file-name.js';

const PROSE_TYPES = ['persona', 'journey', 'story'];
export const DATA_TYPES = ['model', 'fixture', 'journey-map', 'capability', 'contract'];
const NO_ARTIFACT = /^(?:_|(?:readme|changelog|license|contributing)\.)/i;

/**
 * Returns the types that a file's folders are named after. The outermost comes first, because the
 * folders inside it name areas.
 */
function getFolderTypes(path: string, { config, registry }: ReadContext): string[] {
  const sourceDir = [config.contentDir, ...config.artifactDirs].find((dir) => isInside(path, dir));
  // The source folder's own name counts, so that `artifactDirs: ['docs/personas']` works.
  const folders = posix
    .dirname(path)
    .split('/')
    .slice(sourceDir ? sourceDir.split('/').length - 1 : 0);
  const types = [...registry.types.values()].filter(({ readerOnly }) => !readerOnly);
  return folders.flatMap(
    (folder) => types.find(({ plural }) => plural === folder.toLowerCase())?.name ?? [],
  );
}

/**
 * Infers a type from a file's name and folder. With `hasHeader`, the folder of any type counts, not
 * only those that are usual for the format.
 */
export function inferTypeFromPath(
  path: string,
  format: Format,
  context: ReadContext,
  hasHeader = false,
): string | undefined {
  if (format === 'feature') return 'feature';
  const { type } = splitFileName(path, context.registry);
  if (type) return type;
  if (NO_ARTIFACT.test(posix.basename(path))) return undefined;
  const folders = getFolderTypes(path, context);
  const findFirst = (types: string[]): string | undefined =>
    folders.find((name) => types.includes(name));
  const usual =
    format === 'md' ? findFirst(PROSE_TYPES) : (findFirst(DATA_TYPES) ?? findFirst(PROSE_TYPES));
  return usual ?? (hasHeader ? folders[0] : undefined);
}

/**
 * Guesses the declared type of a file that does not parse, so that its syntax error can be
 * reported.
 */
export function guessTypeFromText(text: string, { registry }: ReadContext): string | undefined {
  const name = /^type:[ \t]*["']?([\w-]+)/im.exec(text)?.[1];
  if (name === undefined) return /^(?:openapi|asyncapi):/m.test(text) ? 'contract' : undefined;
  return resolveTypeName(name, registry);
}

/**
 * Returns the declared type, or else the implied one. Returns undefined for a file that is not an
 * artifact.
 */
export function resolveArtifactType(
  declared: WrittenScalar | undefined,
  implied: string | undefined,
  { registry, report }: ReadContext,
): string | undefined {
  const type = declared && resolveTypeName(declared.text, registry);
  if (type || !declared || !implied) return type ?? implied;
  report({
    code: 'unknown-artifact-type',
    at: declared.at,
    message: `"${declared.text}" is not a type, so the file is read as ${prependArticle(implied)}.`,
    ...suggestCorrection(
      declared.text,
      [implied, ...registry.types.keys()],
      `Write "type: ${implied}".`,
    ),
  });
  return implied;
}

export function resolveArtifactId(
  declared: WrittenScalar | undefined,
  type: string,
  path: string,
  { registry, report }: ReadContext,
): string {
  const fromName = toArtifactId(splitFileName(path, registry).stem);
  if (!declared) return fromName;
  const { text, at } = declared;
  const bare = text.replace(/^([\w-]+)[/:]/, (all, prefix) => (prefix === type ? '' : all));
  const id = toArtifactId(bare);
  const advice = { hint: `Write "${id}".`, fix: { from: text, to: id } };
  if (bare !== text) {
    report({ code: 'prefixed-id', at, message: `The id "${text}" carries its type.`, ...advice });
  } else if (id !== text) {
    const message = `The id "${text}" holds more than letters, digits, hyphens, underscores and dots.`;
    report({ code: 'invalid-id', at, message, ...advice });
  } else if (
    !toKebabCase(id).includes(toKebabCase(fromName)) &&
    !toKebabCase(fromName).includes(toKebabCase(id))
  ) {
    report({
      code: 'id-file-mismatch',
      at,
      message: `The id "${id}" differs from the file name, "${fromName}".`,
      hint: 'Rename the file or change the id, so that people find one from the other.',
    });
  }
  return id;
}
