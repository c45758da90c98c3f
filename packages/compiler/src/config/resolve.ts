import { posix, relative, resolve, sep } from 'node:path';
import type { Config, TaxonomyNode } from '../core/config.js';
import { CONVENTION_NAMES } from '../core/conventions.js';
import type { Plugin } from '../core/plugin.js';
import { humanise } from '../core/words.js';
import { getOutputLocations, SITE_DIR } from '../output/locations.js';
import type { Taxonomy, TaxonomyBranch, UserConfig } from './schema.js';

/**
 * Makes a path relative to the root, with forward slashes. A path outside the root starts with
 * `../`.
 */
export function toRootRelative(root: string, path: string): string {
  return relative(root, resolve(root, path)).split(sep).join('/') || '.';
}

function toTaxonomyNodes(taxonomy: Taxonomy = []): TaxonomyNode[] {
  const branches: (TaxonomyBranch & { slug: string })[] = Array.isArray(taxonomy)
    ? taxonomy.map((node) => (typeof node === 'string' ? { slug: node } : node))
    : Object.entries(taxonomy).map(([slug, node]) =>
        typeof node === 'string' ? { slug, label: node } : { slug, ...node },
      );
  return branches.map(({ slug, label, children }) => ({
    slug,
    label: label ?? humanise(slug),
    children: toTaxonomyNodes(children),
  }));
}

function getPlugins({ plugins = [] }: UserConfig): Plugin[] {
  return [plugins].flat();
}

/** Fills in the defaults. It does not touch the disk. */
export function resolveConfig(user: UserConfig, rootFolder: string): Config {
  const root = resolve(rootFolder);
  const normaliseFolder = (path: string): string =>
    toRootRelative(root, path.replaceAll('\\', '/'));
  const { starspec, ...sidebar } = user.sidebar ?? {};
  const { include, exclude, tests, reports, sourceUrl } = user.trace ?? {};
  const mode = user.mode ?? 'full';
  const config: Config = {
    root,
    contentDir: normaliseFolder(user.contentDir ?? 'content'),
    artifactDirs: [...new Set((user.artifactDirs ?? ['specs']).map(normaliseFolder))],
    instructionsDir: normaliseFolder(user.instructionsDir ?? 'instructions'),
    outDir: normaliseFolder(user.outDir ?? 'dist/bundles'),
    docsDir: normaliseFolder(user.docsDir ?? 'src/content/docs'),
    mode,
    conventions: mode === 'journal' ? [] : [...new Set(user.conventions ?? CONVENTION_NAMES)],
    title: user.title ?? (mode === 'journal' ? 'Journal' : 'Specification'),
    ...(user.site ? { site: user.site } : {}),
    base: posix.join('/', user.base ?? '').replace(/\/$/, ''),
    ignore: [...(user.ignore ?? [])],
    sidebar: starspec === true || starspec === undefined ? sidebar : { ...sidebar, starspec },
    taxonomy: toTaxonomyNodes(user.taxonomy),
    categories: user.categories ?? {},
    rules: user.rules ?? {},
    variables: user.variables ?? {},
    diagrams: { engine: user.diagrams?.engine ?? 'graphviz' },
    server: {
      allowedHosts: [...(user.server?.allowedHosts ?? [])],
      allowedOrigins: [...(user.server?.allowedOrigins ?? [])],
    },
    plugins: getPlugins(user),
    trace: {
      ...(include && { include: [...include] }),
      ...(exclude && { exclude: [...exclude] }),
      ...(tests && { tests: [...tests] }),
      ...(reports && { reports: [...reports] }),
      ...(sourceUrl && { sourceUrl }),
    },
  };
  // When the whole project is read, the outputs would come back as sources.
  if ([config.contentDir, ...config.artifactDirs].includes('.')) {
    config.ignore.push(...[...getOutputLocations(config), SITE_DIR].map((place) => `/${place}`));
  }
  return config;
}
