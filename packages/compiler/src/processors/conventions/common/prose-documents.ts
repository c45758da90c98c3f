// Reads the files of a convention that are mostly prose: plans, notes and principles.
import { posix } from 'node:path';
import { slug } from 'github-slugger';
import type { ConventionOrigin } from '../../../core/conventions.js';
import type { Document } from '../../../core/document.js';
import type { Content } from '../../../core/tag.js';
import { humanise } from '../../../core/words.js';
import { mapSections } from '../../../readers/sections.js';
import { toArtifactId } from '../../artifacts/index.js';
import type { CitationSyntax } from '../citations/syntax.js';
import {
  createConventionDocument,
  linkToFile,
  readProse,
  toPathId,
  type MainFile,
} from './document.js';
import { stripTitleLabel, takeTitle } from '../markdown/header.js';
import { slugify, UniqueIds } from '../markdown/ids.js';
import { toItemBody } from '../markdown/nodes.js';
import { markQuestions } from '../markdown/questions.js';
import { readTasks } from '../markdown/tasks.js';

export interface FeatureFolder {
  convention: ConventionOrigin & { folder: string };
  /** The file that holds the feature's requirements, which may not be written yet. */
  spec: string | undefined;
  syntax: CitationSyntax;
}

/** Reads a feature's plan, or any other Markdown in its folder as a note. */
export async function readCompanion(
  type: 'plan' | 'note',
  main: MainFile,
  { convention, spec, syntax }: FeatureFolder,
): Promise<Document> {
  const { path } = main.file;
  const feature = posix.basename(convention.folder);
  const prose = await readProse(main);
  const written = takeTitle(prose) ?? humanise(posix.parse(path).name);
  if (type === 'plan') markQuestions(prose.body, main);
  // Without a spec, the tasks have no feature to be part of.
  if (/\/tasks?\.md$/i.test(path)) prose.body = readTasks(prose.body, main);
  const id =
    type === 'plan' ? toArtifactId(feature) : toPathId(path, posix.dirname(convention.folder));
  const document = await createConventionDocument(
    {
      type,
      id,
      // A title such as "Design Document" is the same in every feature.
      title: stripTitleLabel(written) ? written : `${written}: ${humanise(feature)}`,
      category: type === 'note' ? feature : undefined,
      prose,
      convention,
      fallbackId: `${convention.name}-${id}`,
      citing: [{ source: main, syntax, isChecked: type === 'plan' }],
    },
    main,
  );
  // A plan depends on all of its feature, and a note only mentions it.
  if (spec) linkToFile(document, type === 'plan' ? 'feature' : 'link', spec);
  return document;
}

/** The principles are the sections with a Roman or Arabic number, or else those under "Principles". */
function readPrinciples(nodes: readonly Content[], main: MainFile): Content[] {
  const ids = new UniqueIds();
  const NUMBER = /^(?:\p{L}+ )?(?:[IVX]+|\d+)[.:：、)] ?/u;
  const toPrinciples = (body: readonly Content[], all: boolean): Content[] =>
    mapSections(body, 3, ({ title, at, body: text }) => {
      if (!all && !NUMBER.test(title)) return undefined;
      const id = ids.claim(slugify(title.replace(NUMBER, '')) || 'principle', at);
      const input = { at, attributes: { id, label: title }, aliases: [slug(title)] };
      return main.createTag('principle', { ...input, body: toItemBody(text) });
    });
  return mapSections(nodes, 2, ({ heading, title, body }) => [
    heading,
    ...toPrinciples(body, /principles/i.test(title)),
  ]);
}

/** Reads a file that holds for the whole product as a manifest, or any other as a note. */
export async function readProductFile(
  type: 'manifest' | 'note',
  id: string,
  main: MainFile,
  { name }: ConventionOrigin,
): Promise<Document> {
  const prose = await readProse(main);
  const title = takeTitle(prose);
  if (id === 'constitution') prose.body = readPrinciples(prose.body, main);
  const fallbackId = `${name}-${id}`;
  return createConventionDocument(
    { type, id, title, prose, convention: { name }, fallbackId },
    main,
  );
}
