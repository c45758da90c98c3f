import type { Content } from '../../../core/tag.js';
import { block, type ElementAttributes } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import type { Component, ElementRenderer } from './base/component.js';
import { COMMENT, type WireElement, type Wireframe } from './base/element.js';
import { box, text } from './base/primitives.js';
import { COMPONENTS } from './catalogue.js';
import { placeholder } from './components/utilities.js';
import { getWireElementClass, getWireElementStyle } from './style.js';

/** What a prototype or a tour adds to elements, keyed by element id. */
export interface ScreenAnnotations {
  attributes?: ReadonlyMap<string, ElementAttributes>;
  /** The number that each spotlit element shows. */
  spotlights?: ReadonlyMap<string, string>;
}

function removeComments(elements: readonly WireElement[]): WireElement[] {
  return elements
    .filter(({ component }) => component !== COMMENT)
    .map((element) => ({ ...element, children: removeComments(element.children) }));
}

/** An unknown component is drawn as a placeholder labelled with its name. */
function toPlaceholder(element: WireElement): WireElement {
  const label = [element.component, element.values.label].filter(Boolean).join(': ');
  return { ...element, component: placeholder.name, values: { ...element.values, label } };
}

class ScreenRenderer implements ElementRenderer {
  overlaid?: Content;

  constructor(private readonly annotations: ScreenAnnotations) {}

  draw(element: WireElement): Child {
    const component = COMPONENTS.get(element.component);
    if (!component) return this.draw(toPlaceholder(element));
    return component.draw({
      element,
      values: component.attributes.parse(element.values),
      caption: String(
        element.values.label ?? (this.isTextAnAttribute(element) ? '' : element.text),
      ),
      pen: this,
      root: (...children) => this.root(element, component, children),
    });
  }

  body(element: WireElement): Child[] {
    const hasExtraText = 'label' in element.values && !this.isTextAnAttribute(element);
    return [
      hasExtraText && text('wf-text', element.text),
      ...element.children.map((child) => this.draw(child)),
    ];
  }

  reveals({ children }: WireElement): boolean {
    const { spotlights } = this.annotations;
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

  private isTextAnAttribute({ component, written }: WireElement): boolean {
    const textIs = COMPONENTS.get(component)?.textIs;
    return textIs !== undefined && !written.some(({ name }) => name === textIs);
  }

  private root(element: WireElement, component: Component, children: Child[]): Content {
    const { id, values } = element;
    const spotlight = this.annotations.spotlights?.get(id ?? '');
    const attributes = {
      class: getWireElementClass(element, component) + (spotlight ? ' wf-spotlit' : ''),
      style: getWireElementStyle(element),
      'data-wf-id': id,
      'data-wf-action': values.action?.toString(),
      'aria-disabled': values.disabled === true && 'true',
      ...this.annotations.attributes?.get(id ?? ''),
    };
    const content = [children, text('wf-spotlit__number', spotlight)];
    const hasGrandchildren = element.children.some((child) => child.children.length > 0);
    return hasGrandchildren ? block('div', attributes, content) : box(attributes, content);
  }
}

/** Elements that follow a top-level sidebar are drawn beside it. */
function drawTopLevel(elements: readonly WireElement[], pen: ElementRenderer): Child {
  const drawn = elements.map((element) => pen.draw(element));
  const side = elements.findIndex(({ component }) => component === 'sidebar');
  if (side === -1 || side === elements.length - 1) return drawn;
  const main = block('div', 'wf-stack', drawn.slice(side + 1));
  return [drawn.slice(0, side), block('div', 'wf-row', drawn[side], main)];
}

/** Draws the screen of a wireframe, without the device frame. */
export function drawScreen({ elements }: Wireframe, annotations: ScreenAnnotations = {}): Content {
  const pen = new ScreenRenderer(annotations);
  const content = block('div', 'wf-screen__content', drawTopLevel(removeComments(elements), pen));
  return block(
    'div',
    annotations.spotlights?.size ? 'wf-screen wf-screen--dimmed' : 'wf-screen',
    content,
    pen.overlaid && block('div', 'wf-screen__overlay', pen.overlaid),
  );
}
