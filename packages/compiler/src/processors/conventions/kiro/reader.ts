import { posix } from 'node:path';
import type { Document } from '../../../core/document.js';
import { countsAsSkipped } from '../../../readers/skipped.js';
import { createKiroSyntax } from '../citations/kiro-syntax.js';
import { findFile, readProse, toPathId, type MainFile } from '../common/document.js';
import { createFeature, findTasksFile } from '../common/feature.js';
import { getLeadingTitle, stripTitleLabel, takeLead, takeTitle } from '../markdown/header.js';
import { markQuestions } from '../markdown/questions.js';
import { readCompanion, readProductFile, type FeatureFolder } from '../common/prose-documents.js';
import { findHeadingWords } from './headings.js';
import { readRequirements } from './requirements.js';

const STEERING_FOLDER = '.kiro/steering';
const SPECS_FOLDER = '.kiro/specs';
const ORIGIN = { name: 'kiro' } as const;

async function readSpec(main: MainFile, folder: FeatureFolder): Promise<Document> {
  const prose = await readProse(main);
  // "Requirements Document" is the same in every feature, so the folder's name is the better title.
  const title = stripTitleLabel(getLeadingTitle(prose));
  if (title || /^(?:bugfix )?requirements(?: document)?$/i.test(getLeadingTitle(prose) ?? ''))
    takeTitle(prose);
  markQuestions(prose.body, main);
  prose.body = await readRequirements(prose.body, folder.convention.words ?? [], main);
  takeLead(prose, main);
  return createFeature(title, prose, main, folder);
}

/** Features may be grouped in folders, so a file belongs to the nearest one above it with a spec. */
function findSpecFile(main: MainFile): string | undefined {
  for (let folder = posix.dirname(main.file.path); folder.length > SPECS_FOLDER.length;) {
    const spec = findFile(folder, ['requirements.md', 'bugfix.md'], main);
    if (spec) return spec;
    folder = posix.dirname(folder);
  }
  return undefined;
}

export function read(main: MainFile): Promise<Document> | undefined {
  const { path } = main.file;
  const isLoose = path.startsWith(STEERING_FOLDER) || posix.dirname(path) === SPECS_FOLDER;
  if (isLoose ? !countsAsSkipped(path) : posix.basename(path).startsWith('_')) return undefined;
  if (path.startsWith(STEERING_FOLDER)) {
    const { inclusion = 'always' } = main.readFrontMatter().data;
    const type = inclusion === 'always' ? 'manifest' : 'note';
    return readProductFile(type, toPathId(path, STEERING_FOLDER), main, ORIGIN);
  }
  if (isLoose) return readProductFile('note', toPathId(path, SPECS_FOLDER), main, ORIGIN);
  const spec = findSpecFile(main);
  const folder = posix.dirname(spec ?? path);
  if (!spec && !findFile(folder, ['design.md', 'tasks.md'], main)) return undefined;
  if (spec && path === findTasksFile(folder, main)) return undefined;
  const words = findHeadingWords(
    (path === spec ? main.file.text : spec && main.readText(spec)) ?? '',
  );
  const feature = { convention: { ...ORIGIN, folder }, spec, syntax: createKiroSyntax(words) };
  if (path === spec)
    return readSpec(main, { ...feature, convention: { ...feature.convention, words } });
  return readCompanion(
    path === findFile(folder, ['design.md'], main) ? 'plan' : 'note',
    main,
    feature,
  );
}
