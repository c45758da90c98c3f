import type { Finding } from '@starspec/compiler/core';
import type { WrittenMarker } from '../common/written-marker.js';

export interface FoundCitations {
  /** Each citation as the marker that it stands for. */
  markers: WrittenMarker[];
  findings: Finding[];
}
