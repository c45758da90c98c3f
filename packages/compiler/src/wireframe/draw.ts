import { block, type Child, type ElementAttributes } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import { COMPONENTS } from './catalogue.js';
import type { Component, Pen } from './component.js';
import { placeholder } from './components/utilities.js';
import { COMMENT, type WireElement, type Wireframe } from './element.js';
import { box, text } from './pieces.js';
import { classOf, styleOf } from './style.js';

/** What a prototype or a tour adds to an element, by the element's id. */
export interface Marks {
  attributes?: ReadonlyMap<string, ElementAttributes>;
  /** The number that each spotlit element shows. */
  spotlights?: ReadonlyMap<string, string>;
}

function withoutComments(elements: readonly WireElement[]): WireElement[] {
  return elements
    .filter(({ component }) => component !== COMMENT)
    .map((element) => ({ ...element, children: withoutComments(element.children) }));
}

/** An unknown component is a placeholder that bears its name. */
function standIn(element: WireElement): WireElement {
  const label = [element.component, element.values.label].filter(Boolean).join(': ');
  return { ...element, component: placeholder.name, values: { ...element.values, label } };
}

class ScreenPen implements Pen {
  overlaid?: Content;

  constructor(private readonly marks: Marks) {}

  draw(element: WireElement): Child {
    const component = COMPONENTS.get(element.component);
    if (!component) return this.draw(standIn(element));
    return component.draw({
      element,
      values: component.attributes.parse(element.values),
      caption: String(element.values.label ?? (this.textIsTaken(element) ? '' : element.text)),
      pen: this,
      root: (...children) => this.root(element, component, children),
    });
  }

  body(element: WireElement): Child[] {
    const spare = 'label' in element.values && !this.textIsTaken(element);
    return [
      spare && text('wf-text', element.text),
      ...element.children.map((child) => this.draw(child)),
    ];
  }

  reveals({ children }: WireElement): boolean {
    const { spotlights } = this.marks;
    return (
      !!spotlights &&
      children.some((child) => spotlights.has(child.id ?? '') || this.reveals(child))
    );
  }

  overlay(drawing: Content): Child {
    if (this.overlaid) return drawing;
    this.overlaid = drawing;
    return undefined;
  }

  private textIsTaken({ component, written }: WireElement): boolean {
    const textIs = COMPONENTS.get(component)?.textIs;
    return textIs !== undefined && !written.some(({ name }) => name === textIs);
  }

  private root(element: WireElement, component: Component, children: Child[]): Content {
    const { id, values } = element;
    const spotlight = this.marks.spotlights?.get(id ?? '');
    const attributes = {
      class: classOf(element, component) + (spotlight ? ' wf-spotlit' : ''),
      style: styleOf(element),
      'data-wf-id': id,
      'data-wf-action': values.action?.toString(),
      'aria-disabled': values.disabled === true && 'true',
      ...this.marks.attributes?.get(id ?? ''),
    };
    const content = [children, text('wf-spotlit__number', spotlight)];
    const nests = element.children.some((child) => child.children.length > 0);
    return nests ? block('div', attributes, content) : box(attributes, content);
  }
}

/** What follows a sidebar at the top level stands beside it. */
function drawTopLevel(elements: readonly WireElement[], pen: Pen): Child {
  const drawn = elements.map((element) => pen.draw(element));
  const side = elements.findIndex(({ component }) => component === 'sidebar');
  if (side === -1 || side === elements.length - 1) return drawn;
  const main = block('div', 'wf-stack', drawn.slice(side + 1));
  return [drawn.slice(0, side), block('div', 'wf-row', drawn[side], main)];
}

/** The screen of a wireframe, without the device around it. */
export function drawScreen({ elements }: Wireframe, marks: Marks = {}): Content {
  const pen = new ScreenPen(marks);
  const content = block('div', 'wf-screen__content', drawTopLevel(withoutComments(elements), pen));
  return block(
    'div',
    marks.spotlights?.size ? 'wf-screen wf-screen--dimmed' : 'wf-screen',
    content,
    pen.overlaid && block('div', 'wf-screen__overlay', pen.overlaid),
  );
}
