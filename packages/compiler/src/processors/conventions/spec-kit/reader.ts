import { posix } from 'node:path';
import type { Document } from '../../../core/document.js';
import { createDataReader, proseReader } from '../../artifacts/index.js';
import { contractHandler } from '../../contracts/index.js';
import { specKitSyntax } from '../citations/spec-kit-syntax.js';
import {
  findFile,
  linkToFile,
  readAsArtifact,
  readProse,
  toPathId,
  type MainFile,
} from '../common/document.js';
import { createFeature, findTasksFile } from '../common/feature.js';
import { stripTitleLabel, takeLead, takeTitle } from '../markdown/header.js';
import { markQuestions } from '../markdown/questions.js';
import { readCompanion, readProductFile, type FeatureFolder } from '../common/prose-documents.js';
import { readDefinitions } from './definitions.js';
import { readStories } from './stories.js';

const MEMORY_FOLDER = '.specify/memory';
const OTHER_ID = /(?<=^[-*] \*\*)(?!N?FR-|SC-)[A-Z]{2,5}-?\d+(?=.*\b(?:MUST|SHALL)\b)/gm;
const dataReader = createDataReader([contractHandler]);

/** A folder under `specs/` is a feature's if it has a spec, or has a number and a plan. */
function findFeatureFolder(main: MainFile): FeatureFolder | undefined {
  const folder = main.file.path.split('/', 2).join('/');
  const name = posix.basename(folder);
  if ([...main.registry.types.values()].some(({ plural }) => plural === name)) return undefined;
  const spec = findFile(folder, ['spec.md'], main);
  const isPlanned = /\d/.test(name) && findFile(folder, ['plan.md', 'tasks.md'], main);
  if (!spec && !isPlanned) return undefined;
  return { convention: { name: 'spec-kit', folder }, spec, syntax: specKitSyntax };
}

async function readSpec(main: MainFile, folder: FeatureFolder): Promise<Document> {
  const prose = await readProse(main);
  const title = takeTitle(prose);
  markQuestions(prose.body, main);
  prose.body = readStories(await readDefinitions(prose.body, main), main);
  takeLead(prose, main);
  const otherIds = main.file.text.match(OTHER_ID) ?? undefined;
  const convention = { ...folder.convention, otherIds };
  return createFeature(stripTitleLabel(title) ?? title, prose, main, { ...folder, convention });
}

/** A feature's contract often holds only its additions to the product's, and uses that one's schemas. */
function allowOuterSchemas(main: MainFile): MainFile {
  const isExcerpt = /\b(?:addition|extension|extend|merge)/i.test(
    `${posix.basename(main.file.path)} ${main.file.text.slice(0, 500)}`,
  );
  const report: MainFile['report'] = (problem) => {
    if (!isExcerpt || !problem.message.startsWith('The $ref "#')) main.report(problem);
  };
  return { ...main, report };
}

export async function read(main: MainFile): Promise<Document | undefined> {
  const { path } = main.file;
  if (path.startsWith(MEMORY_FOLDER)) {
    const id = toPathId(path, MEMORY_FOLDER);
    return readProductFile(id === 'constitution' ? 'manifest' : 'note', id, main, {
      name: 'spec-kit',
    });
  }
  const folder = findFeatureFolder(main);
  if (!folder) return undefined;
  const { convention, spec } = folder;
  if (path === spec) return readSpec(main, folder);
  if (spec && path === findTasksFile(convention.folder, main)) return undefined;

  const isMarkdown = /\.md$/i.test(path);
  const fallbackId = toPathId(path, 'specs').replace('-contracts-', '-');
  const artifact = await readAsArtifact(
    isMarkdown ? proseReader : dataReader,
    allowOuterSchemas(main),
    { convention, fallbackId },
  );
  if (artifact && spec) linkToFile(artifact, 'link', spec);
  if (artifact) return artifact;
  if (!isMarkdown || posix.basename(path).startsWith('_')) return undefined;
  return readCompanion(
    path === findFile(convention.folder, ['plan.md'], main) ? 'plan' : 'note',
    main,
    folder,
  );
}
