import { plainText, type Spec } from '@starspec/compiler/core';

/** Each item of a tag as `anchor: text`, or as `anchor` and these attributes. */
export function describeItems(spec: Spec, tag: string, ...attributes: string[]): string[] {
  return spec.items(tag).map(({ anchor, tag: { children, attributes: values } }) => {
    const text = plainText(children.filter((node) => node.type !== 'tag' || node.inline));
    const shown = attributes.map((name) => String(values[name]));
    return `${anchor}: ${attributes.length > 0 ? shown.join(' ') : text}`;
  });
}

export function describeEdges(spec: Spec, kind: string): string[] {
  return spec.edges
    .filter((edge) => edge.kind === kind)
    .map(({ from, to }) => `${from.ref} → ${to.ref}`);
}
