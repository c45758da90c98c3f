import type { Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { SITE_DIR } from '@starspec/compiler/config';
import { openProject } from '@starspec/compiler/project';
import { BuildFailure, buildSite, checkSiteDir, findAstro } from '@starspec/site';
import { compileAndReport } from '../compiling/compile-and-report.js';
import { addSiteOptions, createStrictOption } from '../flags/options.js';
import type { SiteFlags } from '../flags/types.js';
import { formatBuildFailure } from '../report/build-failure.js';
import { printProgress } from '../report/terminal.js';

interface BuildFlags extends SiteFlags {
  strict?: boolean;
}

/**
 * A spec with errors is still built, and the site's status page lists them. The exit status is then
 * 1.
 */
async function runBuildCommand(flags: BuildFlags): Promise<void> {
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

export function declareCommand(command: Command): void {
  addSiteOptions(command).addOption(createStrictOption()).action(runBuildCommand);
}
