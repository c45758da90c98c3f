import type { Scalar } from '../../../../core/json.js';
import type { Position } from '../../../../core/position.js';

export type Literal = Scalar | string[];

export interface WireAttribute {
  name: string;
  value: Literal;
  at: Position;
}

/** One line of a wireframe, as plain data. */
export interface WireElement {
  component: string;
  at: Position;
  text: string;
  /** The attributes as the author wrote them, which is how agents get them. */
  written: WireAttribute[];
  /** The valid attributes, with aliases resolved and values converted to their declared types. */
  values: Record<string, Literal>;
  id?: string;
  children: WireElement[];
}

export interface Wireframe {
  source: string;
  elements: WireElement[];
  /** Set when the source did not parse. References to its elements are then not checked. */
  broken?: true;
}

/** The `component` of a `//` line. Agents see these comments, but they are not drawn. */
export const COMMENT = '//';

export function createElement(
  component: string,
  at: Position,
  fields: Partial<WireElement> = {},
): WireElement {
  return { component, at, text: '', written: [], values: {}, children: [], ...fields };
}

/** Visits parents before their children. */
export function eachElement(
  elements: readonly WireElement[],
  visit: (element: WireElement, parent: WireElement | undefined) => void,
  parent?: WireElement,
): void {
  for (const element of elements) {
    visit(element, parent);
    eachElement(element.children, visit, element);
  }
}

export function indexElementsById({ elements }: Wireframe): Map<string, WireElement> {
  const byId = new Map<string, WireElement>();
  eachElement(elements, (element) => {
    if (element.id && !byId.has(element.id)) byId.set(element.id, element);
  });
  return byId;
}

/** Returns the name that readers see for an element. */
export function getWireElementName({ values, text, id, component }: WireElement): string {
  return String(values.label ?? (text || id) ?? component);
}
