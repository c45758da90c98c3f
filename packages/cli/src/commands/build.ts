import { counted } from '@starspec/compiler/core/words.js';
import { SITE_DIR } from '@starspec/compiler/output/places.js';
import { openProject } from '@starspec/compiler/project.js';
import { BuildFailure } from '@starspec/site/build-failure.js';
import { buildSite, checkSiteDir } from '@starspec/site/build-site.js';
import { findAstro } from '@starspec/site/find-astro.js';
import type { BuildFlags } from '../declarations/site.js';
import { buildFailureText } from '../report/build-failure.js';
import { progress } from '../report/terminal.js';
import { compileAndReport } from './compile.js';

/** A spec with errors still gets its site, whose status page lists them. The exit status is 1. */
export async function build(flags: BuildFlags): Promise<void> {
  const project = await openProject(flags);
  const { config } = project;
  checkSiteDir(config);
  const install = findAstro(config.root);
  await compileAndReport(project, flags);
  progress('Building the site…');
  try {
    const pages = await buildSite(config, { install, verbose: flags.verbose });
    process.stdout.write(`Built ${counted(pages, 'page')} in ${SITE_DIR}\n`);
  } catch (error) {
    if (!(error instanceof BuildFailure)) throw error;
    process.stderr.write(buildFailureText(error, flags.verbose === true));
    process.exitCode = 1;
  }
}
