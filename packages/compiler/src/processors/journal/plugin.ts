import type { Plugin } from '../../core/plugin.js';
import { articleTagsAggregate } from './article-tags.js';
import { article, articleHeader, articleType } from './article.js';
import { atom, circularAtoms } from './atom.js';
import { atomsAggregate } from './atoms-aggregate.js';
import { callout } from './callout.js';
import { journalCodes } from './codes.js';
import { footnote, footnotesSection } from './footnote.js';
import { asset } from './media/asset.js';
import { carousel, slide } from './media/carousel.js';
import { resolveAsset } from './media/resolve-asset.js';
import { postReader } from './post-reader.js';
import { quote, quotesAggregate } from './quote.js';
import { bibliographyAggregate } from './works/aggregate.js';
import { bibliography, referencesSection } from './works/bibliography.js';
import { conflictingCitations, resolveWork } from './works/checks.js';
import { citation, cite } from './works/citation.js';

export const journalPlugin: Plugin = {
  documentTypes: [articleType],
  tags: [
    article,
    quote,
    atom,
    citation,
    cite,
    bibliography,
    footnote,
    callout,
    asset,
    carousel,
    slide,
  ],
  readers: [postReader],
  aggregates: [articleTagsAggregate, quotesAggregate, atomsAggregate, bibliographyAggregate],
  sections: [articleHeader, referencesSection, footnotesSection],
  rules: [conflictingCitations, circularAtoms],
  codes: journalCodes,
  resolvers: { asset: resolveAsset, work: resolveWork },
};
