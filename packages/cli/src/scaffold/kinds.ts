import { posix } from 'node:path';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { didYouMean } from '@starspec/compiler/core/suggest.js';
import { UsageError } from '@starspec/compiler/core/usage-error.js';
import { series, withArticle } from '@starspec/compiler/core/words.js';
import { ARTIFACT_TEMPLATES } from './artifact-templates.js';
import { mdocTemplate } from './mdoc-templates.js';
import { withFrontMatter, type Template } from './template.js';

/** One thing that `starspec new` can write. */
export interface Kind {
  type: string;
  folder: string;
  template: Template;
  artifact?: true;
}

const TAG_PAGE: Template = {
  suffix: '.tag.mdoc',
  write: ({ id }) =>
    withFrontMatter({ title: id }, `{% tag id="${id}" %}\nWhat the tag is for.\n{% /tag %}`),
};

/** Beside its like, else in the first artifact folder that exists, else with the documents. */
function artifactFolder(plural: string, { config, source }: Spec): string {
  const homes = [...config.artifactDirs, config.contentDir];
  const exists = (path: string): boolean => source.kind(path) === 'folder';
  const home = homes.find((dir) => exists(posix.join(dir, plural))) ?? homes.find(exists);
  return posix.join(home ?? config.contentDir, plural);
}

export function kindNamed(name: string, asArtifact: boolean, spec: Spec): Kind {
  const { registry, config } = spec;
  const word = name.toLowerCase();
  if (word === 'tag') {
    const folder = posix.join(config.instructionsDir, 'tag');
    return { type: word, folder, template: TAG_PAGE };
  }
  const type = registry.typeNamed(word === 'lifecycle' ? 'model' : word);
  if (!type) {
    const known = [...new Set([...registry.types.keys(), 'lifecycle', 'tag'])].sort();
    const { hint } = didYouMean(word, known, `The types are ${series(known, 'and')}.`);
    throw new UsageError(`There is no type "${name}".`, hint);
  }
  const template = ARTIFACT_TEMPLATES.get(word === 'lifecycle' ? word : type.name);
  if (template && (asArtifact || type.artifact)) {
    return { type: type.name, folder: artifactFolder(type.plural, spec), template, artifact: true };
  }
  if (asArtifact) {
    const hint = 'Leave out --artifact, which is for a story or a feature.';
    throw new UsageError(`There is no artifact form of ${withArticle(type.name)}.`, hint);
  }
  const folder = posix.join(config.contentDir, type.plural);
  return { type: type.name, folder, template: mdocTemplate(type.name, registry) };
}
