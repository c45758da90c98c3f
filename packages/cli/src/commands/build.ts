import { formatCount } from '@starspec/compiler/base';
import { SITE_DIR } from '@starspec/compiler/config';
import { openProject } from '@starspec/compiler/project';
import { BuildFailure, buildSite, checkSiteDir, findAstro } from '@starspec/site';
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
