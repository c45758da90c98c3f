import { posix } from 'node:path';
import type { Document } from '../../../core/document.js';
import { countsAsSkipped } from '../../../readers/skipped.js';
import { toArtifactId } from '../../artifacts/index.js';
import {
  createConventionDocument,
  readProse,
  toPathId,
  type MainFile,
} from '../common/document.js';
import { takeLead, takeTitle } from '../markdown/header.js';
import { markQuestions } from '../markdown/questions.js';
import { readProductFile } from '../common/prose-documents.js';
import { listChangeFiles, readChange } from './change.js';
import { readRequirements } from './requirements.js';

const ORIGIN = { name: 'openspec' } as const;

async function readSpec(capability: string, main: MainFile): Promise<Document> {
  const prose = await readProse(main);
  const title = takeTitle(prose);
  markQuestions(prose.body, main);
  prose.body = readRequirements(prose.body, main);
  takeLead(prose, main);
  return createConventionDocument(
    {
      type: 'feature',
      id: toArtifactId(capability),
      title,
      // A requirement gets into a spec when its change is finished and archived.
      status: main.readFrontMatter().data.status === undefined ? 'done' : undefined,
      prose,
      convention: { ...ORIGIN, folder: posix.dirname(main.file.path) },
    },
    main,
  );
}

export function read(main: MainFile): Promise<Document> | undefined {
  const { path } = main.file;
  const capability = /^openspec\/specs\/(.+)\/spec\.md$/i.exec(path)?.[1];
  if (capability) return readSpec(capability, main);
  const change = /^openspec\/changes\/[^/]+(?=\/)/.exec(path)?.[0];
  if (change)
    return listChangeFiles(change, main)[0] === path ? readChange(change, main) : undefined;
  if (/^openspec\/project\.md$/i.test(path))
    return readProductFile('manifest', 'project', main, ORIGIN);
  const folder = /^openspec\/(?:specs|changes)(?=\/)/.exec(path)?.[0];
  return folder && countsAsSkipped(path)
    ? readProductFile('note', toPathId(path, folder), main, ORIGIN)
    : undefined;
}
