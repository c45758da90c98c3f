import { posix } from 'node:path';
import type { Document } from '../../../core/document.js';
import { toArtifactId } from '../../artifacts/index.js';
import type { CitingFile } from '../citations/add-citations.js';
import {
  createConventionDocument,
  findFile,
  readProse,
  toPartSection,
  type MainFile,
} from './document.js';
import type { Prose } from '../markdown/header.js';
import { deriveStatus, readTasks } from '../markdown/tasks.js';
import type { FeatureFolder } from './prose-documents.js';

export function findTasksFile(folder: string, main: MainFile): string | undefined {
  return findFile(folder, ['tasks.md', 'task.md'], main);
}

/** Builds a spec-kit or Kiro feature from its spec's prose and the tasks beside it. */
export async function createFeature(
  title: string | undefined,
  prose: Prose,
  main: MainFile,
  { convention, syntax }: FeatureFolder,
): Promise<Document> {
  const citing: CitingFile[] = [{ source: main, syntax, isChecked: false }];
  const path = findTasksFile(convention.folder, main);
  const tasks = path && main.readPart(path);
  if (tasks) {
    prose.body.push(...toPartSection(readTasks((await readProse(main, tasks)).body, tasks), tasks));
    citing.push({ source: tasks, syntax, isChecked: true });
  }
  // A spec that declares a type of ours has been a document under the id that it declares.
  const { type, id } = main.readFrontMatter().data;
  return createConventionDocument(
    {
      type: 'feature',
      id: type === 'feature' && id ? undefined : toArtifactId(posix.basename(convention.folder)),
      title,
      status: deriveStatus(prose.body),
      prose,
      convention,
      citing,
    },
    main,
  );
}
