import { decode } from '@toon-format/toon';
import { createMemorySource, resolveConfig, validateConfig } from '@starspec/compiler/config';
import { resolveFileContent, toDiagnostic } from '@starspec/compiler/core';
import { emit, Project } from '@starspec/compiler/project';
import { renderMdx, textOfHtml } from './mdx.js';

export type Files = Record<string, string | Uint8Array>;

const PLURALS: Record<string, string> = { story: 'stories' };

/** One `.mdoc` file, by its usual path. Its body starts on line 6, after any more front matter. */
export function doc(type: string, id: string, body: string, frontMatter = '') {
  const title = id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');
  const keys = [`type: ${type}`, `id: ${id}`];
  if (!/^title:/m.test(frontMatter)) keys.push(`title: ${title}`);
  if (frontMatter) keys.push(frontMatter.trimEnd());
  const path = `content/${PLURALS[type] ?? `${type}s`}/${id}.${type}.mdoc`;
  return { [path]: `---\n${keys.join('\n')}\n---\n${body}\n` };
}

/** Reads and links files in memory. The package's guides take a while, so they come on request. */
export async function load(sources: Files, userConfig: object = {}, { guides = false } = {}) {
  const config = resolveConfig(validateConfig(userConfig), process.cwd());
  const shipped = guides ? undefined : createMemorySource({});
  const spec = await new Project(config, createMemorySource(sources), [], shipped).load();
  return { spec, ...findingsOf(spec) };
}

function findingsOf({ findings }: Awaited<ReturnType<Project['load']>>) {
  return {
    diagnostics: findings.map(toDiagnostic),
    problems: findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
  };
}

/** Compiles files in memory. */
export async function build(sources: Files, userConfig: object = {}, options = { guides: false }) {
  const { spec } = await load(sources, userConfig, options);
  const files = new Map<string, string | Uint8Array>();
  for (const file of emit(spec)) {
    const content = await resolveFileContent(file);
    const isText = /\.(mdx|toon|json|xml)$/.test(file.path) && typeof content !== 'string';
    files.set(file.path, isText ? Buffer.from(content).toString() : content);
  }
  const read = (path: string) => {
    if (!files.has(path)) throw new Error(`${path} was not written.`);
    return String(files.get(path));
  };
  const page = (slug: string) => read(`${spec.config.docsDir}/${slug}.mdx`);
  const html = (slug: string) => renderMdx(page(slug));
  return {
    spec,
    ...findingsOf(spec),
    files,
    bundle: (ref: string) =>
      JSON.parse(JSON.stringify(decode(read(`${spec.config.outDir}/${ref}.toon`)))),
    page,
    html,
    text: async (slug: string) => textOfHtml(await html(slug)),
  };
}
