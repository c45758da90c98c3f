import { compileProject } from '@starspec/compiler/compile.js';
import { counted } from '@starspec/compiler/core/words.js';
import { openProject } from '@starspec/compiler/project.js';
import { buildSite, checkSiteDir, SITE_DIR } from '@starspec/site/build-site.js';
import { findAstro } from '@starspec/site/find-astro.js';
import { annotate } from '@starspec/trace/annotate.js';
import type { BuildFlags } from '../declarations/site.js';
import { printDiagnostics } from '../report/print.js';
import { progress } from '../report/terminal.js';

/** A spec with errors still gets its site, whose status page lists them. The exit status is 1. */
export async function build({ verbose, strict, ...flags }: BuildFlags): Promise<void> {
  const project = await openProject(flags);
  const { config } = project;
  checkSiteDir(config);
  const install = findAstro(config.root);
  const { spec, summary } = await compileProject(project, { annotate });
  printDiagnostics(summary, { source: spec.source, strict });
  progress('Building the site…');
  const pages = await buildSite(config, { install, verbose });
  process.stdout.write(`Built ${counted(pages, 'page')} in ${SITE_DIR}\n`);
}
