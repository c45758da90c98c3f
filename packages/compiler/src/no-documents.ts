// Says what a project without documents does hold, and what to do about it.
import { getConfiguredFolders } from './config/overlap.js';
import { CONVENTION_NAMES, CONVENTIONS } from './core/conventions.js';
import { groupBy } from './core/order.js';
import type { Spec } from './core/spec.js';
import { UsageError } from './core/usage-error.js';
import { formatCount, formatFirstFew, formatSeries } from './core/words.js';
import { countsAsSkipped } from './readers/skipped.js';

const PROSE_FILE = /\.(?:md|mdoc|feature)$/i;
/** Captures the folder of a project that stands below the root. */
const NESTED_PROJECT =
  /^(.+?)\/(?:openspec\/specs\/.+\/spec\.md|specs\/\d[^/]*\/spec\.md|features\/.+\.feature|content\/.+\.mdoc)$/;

function describeSkipped({ skipped, config }: Spec): string[] {
  if (skipped.length === 0) return [];
  const fix =
    config.mode === 'journal'
      ? 'A post needs a "title" in its front matter, or a "#" heading at its start.'
      : 'To have one read, give it a "type" in its front matter, such as "type: feature".';
  return [
    `${formatCount(skipped.length, 'file')} gave no document: ${formatFirstFew(skipped, 'and')}.`,
    fix,
  ];
}

function describeDisabledConventions({ config, source }: Spec): string[] {
  if (config.mode === 'journal') return [];
  return CONVENTION_NAMES.filter((name) => !config.conventions.includes(name)).flatMap((name) => {
    const folder = CONVENTIONS[name].folders.find((each) => source.kind(each) === 'folder');
    return folder ? `To read ${folder}/, add "${name}" to "conventions" in the config.` : [];
  });
}

function describeOtherFolders({ config, source, skipped }: Spec): string[] {
  const seen = new Set(skipped);
  const files = source
    .list('.', config.ignore)
    .filter((path) => PROSE_FILE.test(path) && path.includes('/'))
    .filter((path) => countsAsSkipped(path) && !seen.has(path));
  const nested = files.map((path) => NESTED_PROJECT.exec(path)?.[1]).find(Boolean);
  if (nested) return [`${nested}/ has specs. Run the command there, or with "--root ${nested}".`];
  const folders = [...groupBy(files, (path) => path.slice(0, path.indexOf('/') + 1))]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([folder, group]) => `${folder} (${group.length})`);
  return folders.length > 0
    ? [`Markdown or Gherkin files that were not read stand in ${formatFirstFew(folders, 'and')}.`]
    : [];
}

export function createNoDocumentsError(spec: Spec): UsageError {
  const { config } = spec;
  const isJournal = config.mode === 'journal';
  const folders = getConfiguredFolders(config).map((folder) => `${folder}/`);
  const labels = config.conventions.map((name) => CONVENTIONS[name].label);
  const hints = [
    ...describeSkipped(spec),
    ...(labels.length > 0 ? [`Nothing current was found for ${formatSeries(labels, 'or')}.`] : []),
    ...describeDisabledConventions(spec),
    ...describeOtherFolders(spec),
    `Run "starspec init${isJournal ? ' --mode=journal' : ''}" to start, or give the folder with --root or --content.`,
  ];
  return new UsageError(
    `No ${isJournal ? 'articles' : 'documents'} were found in ${formatSeries(folders, 'or')}.`,
    hints.join(' '),
  );
}
