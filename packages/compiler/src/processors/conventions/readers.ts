// Says which files each convention's reader takes. Its code is loaded only when there is one.
import { CONVENTIONS, type ConventionName } from '../../core/conventions.js';
import type { Document } from '../../core/document.js';
import { defineReader, type Reader } from '../../core/reader.js';
import type { MainFile } from './common/document.js';

interface ReaderModule {
  read(main: MainFile): Promise<Document | undefined> | undefined;
}

function defineLazyReader(pattern: readonly string[], load: () => Promise<ReaderModule>): Reader {
  let module: ReaderModule | undefined;
  return defineReader({
    pattern,
    read: async (file, context) => (module ??= await load()).read({ ...context, file }),
  });
}

export const READERS: Record<ConventionName, Reader> = {
  // An archive is history, and AGENTS.md is the tool's own manual.
  openspec: defineLazyReader(
    ['openspec/**/*.md', '!openspec/changes/archive/**', '!openspec/AGENTS.md'],
    () => import('./openspec/reader.js'),
  ),
  'spec-kit': defineLazyReader(
    ['specs/*/**/*.{md,yaml,yml,json}', '.specify/memory/*.md'],
    () => import('./spec-kit/reader.js'),
  ),
  kiro: defineLazyReader(
    ['.kiro/{specs,steering}/**/*.md', '!.kiro/specs/{archive,archived,_archive}/**'],
    () => import('./kiro/reader.js'),
  ),
  adr: defineLazyReader(
    CONVENTIONS.adr.folders.map((folder) => `${folder}/**/*.md`),
    () => import('./adr.js'),
  ),
  cucumber: defineLazyReader(['features/**/*.feature'], () => import('./cucumber.js')),
};
