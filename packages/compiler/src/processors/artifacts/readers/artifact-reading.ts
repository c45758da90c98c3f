import type { Json } from '../../../core/json.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import type { ArtifactDraft } from './artifact-draft.js';
import type { Artifact } from './artifact.js';

/** How another subject reads one type of YAML or JSON artifact. */
export interface ArtifactReading {
  type: string;
  /** Whether the data follows a standard of this type. It then has no header of ours. */
  isStandard(value: Json): boolean;
  /** Takes the type's own parts out of `content`, and returns them with what is left. */
  read(whole: ParsedData, content: Json, draft: ArtifactDraft): Omit<Artifact, 'links' | 'prose'>;
}
