import type { JsonObject } from '../../core/json.js';
import type { LineIndex, Position } from '../../core/position.js';
import type { ExtractionState } from '../extract/extraction-state.js';

/** The state that the stages share while they read one document or one included fragment. */
export interface ReadingState extends ExtractionState {
  /** Set for the prose of a `table` tag, whose cells take annotations. */
  inTable?: true;
  text: string;
  lines: LineIndex;
  /** The config's variables and `frontmatter`. */
  variables: JsonObject;
  /** Set while an included fragment is read. */
  included?: boolean;
}

/** Thrown to stop reading a file that nests past the limit. */
export class TooDeepError extends Error {
  constructor(readonly at: Position) {
    super('The file nests too deeply.');
  }
}
