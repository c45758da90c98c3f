import type { Json, JsonObject } from '../../core/json.js';
import type { BundleBuilder } from '../../render/bundle-builder.js';
import type { Child } from '../../render/markdown/children.js';
import type { DataView } from './pages/data-view.js';
import type { ArtifactReading } from './readers/artifact-reading.js';
import type { Artifact } from './readers/artifact.js';

/** How another subject reads and shows one type of artifact, as `contracts` does. */
export interface ArtifactHandler extends ArtifactReading {
  /** The remaining data, in the shape in which the page shows it. */
  getPageContent(artifact: Artifact): Json;
  /** Renders the page's main content. `rest` is the data that the facts at the top leave over. */
  render(artifact: Artifact, rest: JsonObject, view: DataView): Child;
  bundle(artifact: Artifact, bundle: BundleBuilder): void;
}
