import type { Config } from '../core/config.js';
import { escapeCodeUnit, type JsonObject } from '../core/json.js';
import { GENERATED_MARK, type OutputFile } from '../core/output-file.js';
import type { Content } from '../core/tag.js';
import { makeIdsDistinct } from './distinct-ids.js';
import { toBlockContent } from './markdown/children.js';
import { MDX } from './markdown/dialects.js';
import { writeMarkdown } from './markdown/write.js';
import type { Page } from './page.js';

export function toMdx(content: readonly Content[]): string {
  return `${writeMarkdown(makeIdsDistinct(toBlockContent(content)), MDX)}\n`;
}

/** JSON is YAML, once the characters that YAML does not allow in a file are escaped. */
function formatFrontMatter(fields: JsonObject): string {
  return Object.entries(fields)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join('')
    .replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, escapeCodeUnit);
}

export function serialisePage({ title, description, frontMatter, content }: Page): string {
  const fields = { title, ...(description ? { description } : {}), starspec: {}, ...frontMatter };
  const mark = `# ${GENERATED_MARK}. Edits are overwritten.`;
  return `---\n${mark}\n${formatFrontMatter(fields)}---\n\n${toMdx(content)}`;
}

/** Returns a page's MDX file, together with the drawings and assets that it shows. */
export function toPageFiles(page: Page, { docsDir }: Config): OutputFile[] {
  return [{ path: `${docsDir}/${page.slug}.mdx`, content: serialisePage(page) }, ...page.files];
}
