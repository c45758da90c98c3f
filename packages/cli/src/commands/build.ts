import { formatCount } from '@starspec/compiler/core/words.js';
import { SITE_DIR } from '@starspec/compiler/output/locations.js';
import { openProject } from '@starspec/compiler/project.js';
import { BuildFailure } from '@starspec/site/build-failure.js';
import { buildSite, checkSiteDir } from '@starspec/site/build-site.js';
import { findAstro } from '@starspec/site/find-astro.js';
import type { BuildFlags } from '../declarations/site.js';
import { formatBuildFailure } from '../report/build-failure.js';
import { printProgress } from '../report/terminal.js';
import { compileAndReport } from './compile.js';

/**
 * A spec with errors is still built, and the site's status page lists them. The exit status is then
 * 1.
 */
export async function runBuildCommand(flags: BuildFlags): Promise<void> {
  const project = await openProject(flags);
  const { config } = project;
  checkSiteDir(config);
  const install = findAstro(config.root);
  await compileAndReport(project, flags);
  printProgress('Building the site…');
  try {
    const pages = await buildSite(config, { install, verbose: flags.verbose });
    process.stdout.write(`Built ${formatCount(pages, 'page')} in ${SITE_DIR}\n`);
  } catch (error) {
    if (!(error instanceof BuildFailure)) throw error;
    process.stderr.write(formatBuildFailure(error, flags.verbose === true));
    process.exitCode = 1;
  }
}
