// Decides which feature an id in code belongs to. Every feature has an FR-001, or a criterion 1.1.
import { isInside } from '@starspec/compiler/base';
import type { Document, Item } from '@starspec/compiler/core';
import type { Citation } from '@starspec/compiler/processors';
import type { CitedFile, NamedFeature } from './cited-file.js';
import type { WordOverlap } from './word-overlap.js';

export type Placement =
  | { kind: 'placed'; item: Item }
  /** The id is of this feature, which lacks it. Without a feature, all that it could be of do. */
  | { kind: 'unknown-id'; feature?: Document | undefined }
  | { kind: 'unknown-feature'; mention: NamedFeature }
  | { kind: 'ambiguous'; candidates: Document[] };

/** The lead in shared words that puts an inference in doubt. It is two words among two features. */
const RIVAL_MARGIN = 1;

function isSameFeature(a: NamedFeature, b: NamedFeature): boolean {
  return a.name === b.name || a.features.some((each) => b.features.includes(each));
}

function getOnly<T>(list: readonly T[]): T | undefined {
  return list.length === 1 ? list[0] : undefined;
}

export class CitationPlacer {
  /** `listTaskFeatures` gives the features whose finished tasks name the file. */
  constructor(
    private readonly file: CitedFile,
    private readonly overlap: WordOverlap,
    private readonly listTaskFeatures: () => readonly Document[],
  ) {}

  place(citation: Citation): Placement {
    const { file } = this;
    const attached = file.findAttached(citation);
    if (attached) return this.placeIn(attached, citation);
    const onLine = file.findOnLine(citation);
    const near = onLine ? [onLine] : file.listNear(citation);
    const [first] = near;
    if (!first || !near.every((each) => isSameFeature(each, first)))
      return this.confirm(this.placeByFile(citation, near), citation);
    const placement = this.placeIn(first, citation);
    // Kiro's `Feature:` line is there to say whose numbers follow.
    const isStated =
      file.index.syntax.convention === 'kiro' || (onLine && placement.kind === 'placed');
    return isStated ? placement : this.confirm(placement, citation);
  }

  private placeIn(mention: NamedFeature, citation: Citation): Placement {
    const { features } = mention;
    if (features.length === 0) return { kind: 'unknown-feature', mention };
    const candidates = features.filter((each) =>
      this.file.index.listDefiners(citation.id).includes(each),
    );
    if (candidates.length === 0) return { kind: 'unknown-id', feature: getOnly(features) };
    // Several features may have the number that is named.
    const spelledOut = candidates.filter((each) =>
      this.file.mentions.some((other) => getOnly(other.features) === each),
    );
    return this.choose(spelledOut.length > 0 ? spelledOut : candidates, citation);
  }

  private placeByFile(citation: Citation, near: readonly NamedFeature[]): Placement {
    const { mentions, index, path } = this.file;
    const definers = this.file.index.listDefiners(citation.id);
    const named = near.length > 0 ? near : mentions.filter(({ isPassing }) => !isPassing);
    const around = index.features.filter(({ convention }) =>
      isInside(path, convention?.folder ?? ''),
    );
    const features = [...new Set([...around, ...named.flatMap((each) => each.features)])];
    const gone = named.find((each) => each.features.length === 0);
    if (gone && features.length === 0) return { kind: 'unknown-feature', mention: gone };
    if (definers.length === 0)
      return { kind: 'unknown-id', feature: gone ? undefined : getOnly(features) };
    if (features.length === 0) {
      // If only the tasks of other features name the file, the id may be one that those have lost.
      const tasked = this.listTaskFeatures();
      const isElsewhere = tasked.length > 0 && !tasked.some((each) => definers.includes(each));
      return isElsewhere
        ? { kind: 'ambiguous', candidates: definers }
        : this.choose(definers, citation);
    }
    const candidates = features.filter((each) => definers.includes(each));
    // The id may be of the feature that is gone, or be one that a named feature has lost.
    if (gone || candidates.length === 0) return { kind: 'ambiguous', candidates: definers };
    return this.choose(candidates, citation);
  }

  private choose(candidates: Document[], { id }: Citation): Placement {
    const feature =
      getOnly(candidates) ??
      getOnly(candidates.filter((each) => this.listTaskFeatures().includes(each)));
    const item = feature && this.file.index.findItem(feature, id);
    return item ? { kind: 'placed', item } : { kind: 'ambiguous', candidates };
  }

  /**
   * Withdraws an inference if the words around the id fit the same id of another feature clearly
   * better. A file that several features have changed seldom names all of them.
   */
  private confirm(placement: Placement, citation: Citation): Placement {
    const { file } = this;
    const definers = this.file.index.listDefiners(citation.id);
    if (placement.kind === 'ambiguous') return placement;
    const own = placement.kind === 'placed' ? placement.item : undefined;
    // The ids of one list are of one feature, so they are weighed together.
    const ids = file.citations.flatMap(({ id, list }) => (list === citation.list ? id : []));
    const scores = this.overlap.score(file.getSurroundings(citation), ids);
    const limit = ((own && scores.get(own.document)) ?? 0) + RIVAL_MARGIN;
    const rivals = definers.filter(
      (each) =>
        (scores.get(each) ?? 0) > limit ||
        (!own && file.mentions.some(({ features }) => features.includes(each))),
    );
    if (rivals.length === 0) return placement;
    return { kind: 'ambiguous', candidates: own ? [own.document, ...rivals] : definers };
  }
}
