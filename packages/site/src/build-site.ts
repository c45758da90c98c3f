import { cpSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import glob from 'fast-glob';
import { isInside, UsageError } from '@starspec/compiler/base';
import { SITE_DIR } from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { BuildFailure } from './build-failure.js';
import { prepareAstro, type AstroRunOptions } from './run-astro.js';

/** A build replaces the whole folder, so nothing else may live in it. */
export function checkSiteDir(config: Config): void {
  const { contentDir, artifactDirs, instructionsDir, outDir, docsDir } = config;
  const folders = [contentDir, ...artifactDirs, instructionsDir, outDir, docsDir];
  const clash = folders.find((folder) => isInside(folder, SITE_DIR));
  if (clash) {
    throw new UsageError(
      `The config uses ${clash}, which a build of the site would replace.`,
      `Move it out of ${SITE_DIR}.`,
    );
  }
}

/**
 * Builds the compiled pages into `dist/site` and returns their number. A failed build leaves the
 * previous site in place.
 */
export async function buildSite(config: Config, run: AstroRunOptions): Promise<number> {
  const { astro, stage, options } = await prepareAstro({ config, standalone: true }, run, 'build');
  await astro.build(options).catch((error: unknown) => {
    throw new BuildFailure(error, config.root);
  });
  const built = join(stage, 'dist');
  // Astro copies all of `public/`, and bundles there would publish agent-only text.
  if (config.outDir.startsWith('public/')) {
    rmSync(join(built, posix.relative('public', config.outDir)), { recursive: true, force: true });
  }
  const target = join(config.root, SITE_DIR);
  rmSync(target, { recursive: true, force: true });
  cpSync(built, target, { recursive: true });
  process.chdir(config.root);
  rmSync(stage, { recursive: true, force: true });
  return glob.sync('**/index.html', { cwd: target, ignore: ['assets'] }).length;
}
