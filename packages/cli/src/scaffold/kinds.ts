import { posix } from 'node:path';
import {
  formatSeries,
  prependArticle,
  suggestCorrection,
  UsageError,
} from '@starspec/compiler/base';
import type { Spec } from '@starspec/compiler/core';
import { ARTIFACT_TEMPLATES } from './artifact-templates.js';
import { createMdocTemplate } from './mdoc-templates.js';
import { withFrontMatter, type ScaffoldTemplate } from './template.js';

/** A kind of document that `starspec new` can write. */
export interface ScaffoldKind {
  type: string;
  folder: string;
  template: ScaffoldTemplate;
  artifact?: true;
}

const TAG_PAGE: ScaffoldTemplate = {
  suffix: '.tag.mdoc',
  write: ({ id }) =>
    withFrontMatter({ title: id }, `{% tag id="${id}" %}\nWhat the tag is for.\n{% /tag %}`),
};

/**
 * Prefers a folder that already holds this type, then the first artifact folder that exists, then
 * the content folder.
 */
function chooseArtifactFolder(plural: string, { config, source }: Spec): string {
  const candidates = [...config.artifactDirs, config.contentDir];
  const exists = (path: string): boolean => source.kind(path) === 'folder';
  const parent =
    candidates.find((dir) => exists(posix.join(dir, plural))) ?? candidates.find(exists);
  return posix.join(parent ?? config.contentDir, plural);
}

export function resolveScaffoldKind(name: string, asArtifact: boolean, spec: Spec): ScaffoldKind {
  const { registry, config } = spec;
  const word = name.toLowerCase();
  if (word === 'tag') {
    const folder = posix.join(config.instructionsDir, 'tag');
    return { type: word, folder, template: TAG_PAGE };
  }
  const type = registry.typeNamed(word === 'lifecycle' ? 'model' : word);
  if (!type) {
    const known = [...new Set([...registry.types.keys(), 'lifecycle', 'tag'])].sort();
    const { hint } = suggestCorrection(word, known, `The types are ${formatSeries(known, 'and')}.`);
    throw new UsageError(`There is no type "${name}".`, hint);
  }
  const template = ARTIFACT_TEMPLATES.get(word === 'lifecycle' ? word : type.name);
  if (template && (asArtifact || type.artifact)) {
    return {
      type: type.name,
      folder: chooseArtifactFolder(type.plural, spec),
      template,
      artifact: true,
    };
  }
  if (asArtifact) {
    const hint = 'Leave out --artifact, which is for a story or a feature.';
    throw new UsageError(`There is no artifact form of ${prependArticle(type.name)}.`, hint);
  }
  const folder = posix.join(config.contentDir, type.plural);
  return { type: type.name, folder, template: createMdocTemplate(type.name, registry) };
}
