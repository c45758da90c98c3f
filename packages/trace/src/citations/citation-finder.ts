// Finds the references that code makes in a convention's own way, and turns them into markers.
import { uniqueBy } from '@starspec/compiler/base';
import { joinRef, type Document, type Spec } from '@starspec/compiler/core';
import {
  getFeatureIndex,
  replaceNoBreakSpaces,
  type FeatureIndex,
} from '@starspec/compiler/processors';
import { isQuoted } from '../common/line-context.js';
import {
  describeAmbiguous,
  describeUnknownFeature,
  describeUnknownId,
  type AmbiguousCitation,
} from './citation-findings.js';
import { CitedFile } from './cited-file.js';
import type { FoundCitations } from './found-citations.js';
import { CitationPlacer } from './place-citation.js';
import { listSpecFolders, SpecPaths } from './spec-paths.js';
import { groupFeaturesByTaskFile } from './task-files.js';
import { WordOverlap } from './word-overlap.js';

/** Generated code repeats the comments of its source, and nobody can correct it. */
const GENERATED = /\bDO NOT EDIT\b|@generated\b/;
const BACKUP = /(?:~|\.(?:bak|orig|rej|old))$/;

export class CitationFinder {
  /** A file that holds none of these cites nothing. */
  readonly clues: string[];
  private readonly indexes: FeatureIndex[];
  private readonly overlaps = new Map<FeatureIndex, WordOverlap>();
  private readonly folders: string[];
  private readonly paths: SpecPaths;
  private featuresByTaskFile: Map<string, Document[]> | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly files: readonly string[],
  ) {
    this.indexes = [getFeatureIndex(spec, 'spec-kit'), getFeatureIndex(spec, 'kiro')].filter(
      ({ features }) => features.length > 0,
    );
    this.folders = listSpecFolders(spec);
    this.paths = new SpecPaths(this.folders, spec);
    this.clues = [...this.indexes.flatMap(({ syntax }) => syntax.clues), ...this.folders];
  }

  find(file: string, text: string): FoundCitations {
    if (BACKUP.test(file) || GENERATED.test(text.slice(0, 1000)))
      return { markers: [], findings: [] };
    const spaced = replaceNoBreakSpaces(text);
    const found = this.indexes.map((index) =>
      this.placeCitations(new CitedFile(file, spaced, index)),
    );
    if (this.folders.some((folder) => text.includes(folder)))
      found.push(this.paths.find(file, text));
    return {
      markers: found.flatMap(({ markers }) => markers),
      findings: found.flatMap(({ findings }) => findings),
    };
  }

  private listTaskFeatures(file: string): Document[] {
    this.featuresByTaskFile ??= groupFeaturesByTaskFile(
      this.indexes.flatMap(({ features }) => features),
      this.files,
      this.spec,
    );
    return this.featuresByTaskFile.get(file) ?? [];
  }

  private placeCitations(file: CitedFile): FoundCitations {
    const { markers, findings }: FoundCitations = { markers: [], findings: [] };
    const overlap = this.overlaps.get(file.index) ?? new WordOverlap(file.index);
    this.overlaps.set(file.index, overlap);
    const placer = new CitationPlacer(file, overlap, () => this.listTaskFeatures(file.path));
    const ambiguous: AmbiguousCitation[] = [];
    for (const citation of file.citations) {
      const placement = placer.place(citation);
      const { id, offset, written, isImplied } = citation;
      const at = file.lines.at(offset);
      const addMarker = (text: string, candidates?: string[]): void => {
        markers.push({
          text,
          at,
          line: at.line,
          quoted: isQuoted(file.text, offset),
          cited: written,
          candidates,
        });
      };
      if (placement.kind === 'placed') {
        const { ref } = placement.item;
        addMarker(ref, file.isDisclaimed(citation) ? [ref] : undefined);
      } else if (placement.kind === 'ambiguous') {
        const items = placement.candidates.flatMap((each) => file.index.findItem(each, id) ?? []);
        addMarker(
          id,
          items.map(({ ref }) => ref),
        );
        if (!isImplied) ambiguous.push({ citation, ...placement });
      } else if (isImplied) continue;
      else if (placement.kind === 'unknown-feature')
        findings.push(describeUnknownFeature(placement.mention, file));
      else if (!placement.feature?.broken) {
        findings.push(describeUnknownId(citation, placement.feature, file));
        // With this, a diff that removes the requirement still lists the code.
        if (placement.feature) addMarker(joinRef(placement.feature.ref, id.toLowerCase()));
      }
    }
    const distinct = uniqueBy(findings, ({ line, column }) => `${line}:${column}`);
    return { markers, findings: [...distinct, ...describeAmbiguous(ambiguous, file)] };
  }
}
