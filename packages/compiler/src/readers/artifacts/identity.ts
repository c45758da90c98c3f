// Which type a file is, and which id it has.
import { posix } from 'node:path';
import type { Format } from '../../core/document.js';
import { isInside } from '../../core/paths.js';
import type { ReadContext } from '../../core/reader.js';
import { didYouMean } from '../../core/suggest.js';
import { kebab, withArticle } from '../../core/words.js';
import type { Written } from './data.js';
import { asId, splitName, typeCalled } from './file-name.js';

const PROSE_TYPES = ['persona', 'journey', 'story'];
export const DATA_TYPES = ['model', 'fixture', 'journey-map', 'capability', 'contract'];
const NO_ARTIFACT = /^(?:_|(?:readme|changelog|license|contributing)\.)/i;

/** The types of the folders around a file, the outermost first: those inside it name areas. */
function folderTypes(path: string, { config, registry }: ReadContext): string[] {
  const home = [config.contentDir, ...config.artifactDirs].find((dir) => isInside(path, dir));
  // The source folder's own name counts, so that `artifactDirs: ['docs/personas']` works.
  const folders = posix
    .dirname(path)
    .split('/')
    .slice(home ? home.split('/').length - 1 : 0);
  const types = [...registry.types.values()];
  return folders.flatMap(
    (folder) => types.find(({ plural }) => plural === folder.toLowerCase())?.name ?? [],
  );
}

/** The type that a file's name and place give it. `hasHeader` widens it to every type's folder. */
export function typeByPath(
  path: string,
  format: Format,
  context: ReadContext,
  hasHeader = false,
): string | undefined {
  if (format === 'feature') return 'feature';
  const { type } = splitName(path, context.registry);
  if (type) return type;
  if (NO_ARTIFACT.test(posix.basename(path))) return undefined;
  const folders = folderTypes(path, context);
  const first = (types: string[]): string | undefined =>
    folders.find((name) => types.includes(name));
  const usual = format === 'md' ? first(PROSE_TYPES) : (first(DATA_TYPES) ?? first(PROSE_TYPES));
  return usual ?? (hasHeader ? folders[0] : undefined);
}

/** The type that a file which does not parse seems to declare, so that its fault is reported. */
export function typeInText(text: string, { registry }: ReadContext): string | undefined {
  const name = /^type:[ \t]*["']?([\w-]+)/im.exec(text)?.[1];
  if (name === undefined) return /^(?:openapi|asyncapi):/m.test(text) ? 'contract' : undefined;
  return typeCalled(name, registry);
}

/** The declared type, else the implied one. Undefined for a file that is no artifact. */
export function settleType(
  declared: Written | undefined,
  implied: string | undefined,
  { registry, report }: ReadContext,
): string | undefined {
  const type = declared && typeCalled(declared.text, registry);
  if (type || !declared || !implied) return type ?? implied;
  report({
    code: 'unknown-artifact-type',
    at: declared.at,
    message: `"${declared.text}" is not a type, so the file is read as ${withArticle(implied)}.`,
    ...didYouMean(declared.text, [implied, ...registry.types.keys()], `Write "type: ${implied}".`),
  });
  return implied;
}

export function settleId(
  declared: Written | undefined,
  type: string,
  path: string,
  { registry, report }: ReadContext,
): string {
  const fromName = asId(splitName(path, registry).stem);
  if (!declared) return fromName;
  const { text, at } = declared;
  const bare = text.replace(/^([\w-]+)[/:]/, (all, prefix) => (prefix === type ? '' : all));
  const id = asId(bare);
  const mend = { hint: `Write "${id}".`, fix: { from: text, to: id } };
  if (bare !== text) {
    report({ code: 'prefixed-id', at, message: `The id "${text}" carries its type.`, ...mend });
  } else if (id !== text) {
    const message = `The id "${text}" holds more than letters, digits, hyphens, underscores and dots.`;
    report({ code: 'invalid-id', at, message, ...mend });
  } else if (!kebab(id).includes(kebab(fromName)) && !kebab(fromName).includes(kebab(id))) {
    report({
      code: 'id-file-mismatch',
      at,
      message: `The id "${id}" differs from the file name, "${fromName}".`,
      hint: 'Rename the file or change the id, so that people find one from the other.',
    });
  }
  return id;
}
