import type { Document } from '../../../core/document.js';
import type { Resolver } from '../../../core/resolver.js';
import { toUnresolvedRef } from '../../../graph/unresolved.js';
import type { FeatureMention } from './citation.js';
import { getFeatureIndex } from './feature-index.js';

declare module '../../../core/reference.js' {
  interface Reference {
    /** For a citation: the features that its line names. Only one that is attached has to have the id. */
    mentions?: (Pick<FeatureMention, 'name' | 'isCertain'> & { isAttached: boolean })[];
  }
}

/** Resolves an id in a convention's prose. It is of the same feature, unless another is named with it. */
export const resolveCitation: Resolver = ({ text, mentions = [], holder }, document, spec) => {
  const { name, folder } = document.convention ?? {};
  const index = getFeatureIndex(spec, name === 'kiro' ? name : 'spec-kit');
  const own = index.features.filter(({ convention }) => convention?.folder === folder);
  const findNamed = (mention: (typeof mentions)[number]): Document[] => {
    const found = index.findFeatures(mention);
    return found.some((each) => own.includes(each)) ? own : found;
  };
  const attached = mentions.find(
    (each) => each.isAttached && (each.isCertain || findNamed(each).length > 0),
  );
  const features = attached ? findNamed(attached) : own;
  const [target, other] = features.flatMap((feature) => index.findItem(feature, text) ?? []);
  // An edge from a document to its own item would bring that item into the context of every other.
  if (target)
    return other || (target.document === document && holder === undefined) ? {} : { target };

  const [feature] = features;
  if (!feature && attached) {
    const hint = 'Correct the number, or remove the reference if that feature is gone.';
    return toUnresolvedRef(`No feature is named "${attached.name}", so ${text} leads nowhere.`, {
      hint,
    });
  }
  const mayBeElsewhere =
    !attached &&
    mentions.some((each) => findNamed(each).some((named) => index.findItem(named, text)));
  if (!feature || feature.broken || mayBeElsewhere) return {};
  const { message, hint } = index.describeMissing(feature, text);
  return toUnresolvedRef(message, { hint, hintScope: feature.scoped ? 'internal' : 'both' });
};
