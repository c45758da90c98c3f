import type { Resolver } from '../core/resolver.js';
import { resolveActor, resolveDocument } from './resolve-document.js';
import { resolveItem, resolveLocal } from './resolve-item.js';
import { resolveImage, resolvePublishedLink } from './resolve-published.js';

/** The built-in resolvers, keyed by the `form` of a reference. */
export const RESOLVERS: Readonly<Record<string, Resolver>> = {
  document: resolveDocument,
  actor: resolveActor,
  item: resolveItem,
  local: resolveLocal,
  link: resolvePublishedLink,
  image: resolveImage,
};
