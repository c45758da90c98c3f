import type { Citation, FeatureMention } from './citation.js';

/** How one convention's ids and features are written, in prose and in code. */
export interface CitationSyntax {
  convention: 'spec-kit' | 'kiro';
  /** A text that holds none of these cites nothing. */
  clues: readonly string[];
  /** Both return what they find in the order of the text. */
  findCitations(text: string): Citation[];
  findMentions(text: string): FeatureMention[];
  /** Shows how to name a feature in a comment. */
  formatExample(feature: string, id: string): string;
}
