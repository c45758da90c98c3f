// Reads all the Markdown of one folder under `openspec/changes/` into one document.
import { posix } from 'node:path';
import type { Document } from '../../../core/document.js';
import { compareCodes } from '../../../core/order.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { toArtifactId } from '../../artifacts/index.js';
import {
  createConventionDocument,
  linkToFile,
  readProse,
  toPartSection,
  type MainFile,
} from '../common/document.js';
import { getLeadingTitle, stripTitleLabel, takeLead, takeTitle } from '../markdown/header.js';
import { UniqueIds } from '../markdown/ids.js';
import { markQuestions } from '../markdown/questions.js';
import { deriveStatus, readTasks } from '../markdown/tasks.js';
import { readDeltas, type DeltaTargets } from './read-deltas.js';
import { alignHeadings } from './requirements.js';

const FIRST_FILES = ['proposal.md', 'design.md'];
const DELTA_FILE = /^specs\/(.+)\/spec\.md$/i;

/** Lists a change's files in the order in which they are shown. The first stands for the change. */
export function listChangeFiles(folder: string, main: MainFile): string[] {
  const getRank = (path: string): number => {
    const name = path.slice(folder.length + 1).toLowerCase();
    if (FIRST_FILES.includes(name)) return FIRST_FILES.indexOf(name);
    return name === 'tasks.md' ? 4 : DELTA_FILE.test(name) ? 3 : 2;
  };
  return main.listFiles(folder).sort((a, b) => getRank(a) - getRank(b) || compareCodes(a, b));
}

export async function readChange(folder: string, main: MainFile): Promise<Document> {
  const targets: DeltaTargets = { ids: new UniqueIds(), byTag: new Map() };
  const getCapability = ({ file }: DocumentPart): string | undefined =>
    DELTA_FILE.exec(file.path.slice(folder.length + 1))?.[1];
  let tasks: Content[] = [];
  const readItems = (nodes: Content[], source: DocumentPart): Content[] => {
    const capability = getCapability(source);
    if (capability) return readDeltas(alignHeadings(nodes), capability, source, targets);
    if (source.file.path.toLowerCase() === `${folder}/tasks.md`.toLowerCase())
      return (tasks = readTasks(nodes, source));
    markQuestions(nodes, source);
    return nodes;
  };

  const prose = await readProse(main);
  const isProposal = /\/proposal\.md$/i.test(main.file.path);
  const written =
    isProposal && getLeadingTitle(prose)?.includes(' ') ? takeTitle(prose) : undefined;
  if (isProposal) takeLead(prose, main);
  prose.body = readItems(prose.body, main);
  for (const path of listChangeFiles(folder, main).slice(1)) {
    const part = main.readPart(path);
    if (!part) continue;
    const capability = getCapability(part);
    const title = capability && `Changes to ${capability}`;
    prose.body.push(
      ...toPartSection(readItems((await readProse(main, part)).body, part), part, title),
    );
  }
  const document = await createConventionDocument(
    {
      type: 'change',
      id: toArtifactId(posix.basename(folder)),
      title: stripTitleLabel(written) ?? written,
      status: deriveStatus(tasks),
      prose,
      convention: { name: 'openspec', folder },
    },
    main,
  );
  const byKey = new Map([...targets.byTag].map(([{ key }, capability]) => [key, capability]));
  for (const reference of document.references) {
    if (reference.form === 'delta-target') reference.capability = byKey.get(reference.holder ?? -1);
  }
  // An added requirement has nothing to link to yet, so the change also links to each spec as a whole.
  const specs = new Set([...targets.byTag.values()].flatMap((each) => each?.path ?? []));
  for (const path of specs) linkToFile(document, 'link', path);
  return document;
}
