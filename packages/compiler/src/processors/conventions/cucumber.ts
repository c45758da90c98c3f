import type { Document } from '../../core/document.js';
import { gherkinReader } from '../artifacts/index.js';
import { isInSourceFolder, readAsArtifact, toPathId, type MainFile } from './common/document.js';

export function read(main: MainFile): Promise<Document | undefined> | undefined {
  // A project that names the folder in its config has asked for the artifacts' checks.
  if (isInSourceFolder(main)) return undefined;
  const fallbackId = toPathId(main.file.path, 'features');
  return readAsArtifact(gherkinReader, main, { convention: { name: 'cucumber' }, fallbackId });
}
