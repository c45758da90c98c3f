import {
  joinRef,
  type Document,
  type Item,
  type Position,
  type Spec,
} from '@starspec/compiler/core';

/** A requirement, or a Gherkin scenario, which is traced like one once a marker names it. */
export interface Traceable {
  ref: string;
  document: Document;
  at: Position;
  priority: string;
  /** A scenario is no tag, and so has no item. */
  item?: Item;
}

function listScenarios(document: Document): Traceable[] {
  return document.anchors
    .filter(({ kind }) => kind === 'scenario')
    .map(({ anchor, at }) => ({
      ref: joinRef(document.ref, anchor),
      document,
      at,
      priority: 'must',
    }));
}

/** Lists what a marker can name: the requirements that have an id and are no duplicates, then the scenarios. */
export function listTraceable(spec: Spec): Traceable[] {
  const requirements = spec
    .items('requirement')
    .filter((item) => spec.find(item.ref)?.tag === item.tag)
    .map((item) => {
      const { ref, document, tag } = item;
      return { ref, document, at: tag.at, priority: String(tag.attributes.priority), item };
    });
  const features = spec.documents.filter(
    (each) => each.format === 'feature' && spec.document(each.ref) === each,
  );
  return [...requirements, ...features.flatMap(listScenarios)];
}
