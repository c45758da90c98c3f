import type { Resolver } from '../core/resolver.js';
import { resolveActor, resolveDocument } from './resolve-document.js';
import { resolveLocal } from './resolve-local.js';
import { resolveImage, resolvePublishedLink } from './resolve-published.js';

/** The resolvers that know no subject, keyed by the `form` of a reference. */
export const RESOLVERS: Readonly<Record<string, Resolver>> = {
  document: resolveDocument,
  actor: resolveActor,
  local: resolveLocal,
  link: resolvePublishedLink,
  image: resolveImage,
};
