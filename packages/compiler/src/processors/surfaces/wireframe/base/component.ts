import { z } from 'zod';
import { describeAttributes, type AttributeSpec } from '../../../../core/attributes.js';
import type { Content } from '../../../../core/tag.js';
import type { Child } from '../../../../render/markdown/children.js';
import type { WireElement } from './element.js';

export const CATEGORIES = ['layout', 'display', 'forms', 'navigation', 'utilities'] as const;
export type Category = (typeof CATEGORIES)[number];

// Lengths go into a `style` attribute, so the patterns must accept nothing else.
const LENGTH = String.raw`\d+(?:\.\d+)?(?:px|%|r?em|ch)?`;
const STEP = `(?:none|xs|sm|md|lg|xl|${LENGTH})`;
const createPatternSchema = (pattern: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .regex(new RegExp(`^(?:${pattern})$`))
    .optional();

export const optionalText = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(description);

export const flag = (description: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(description);

export const iconName = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().meta({ icon: true, description });

/** The attributes that every component accepts. A component with variants overrides `variant`. */
export const common = z.object({
  id: optionalText('Names the element for `clickable` and `spotlight`'),
  action: optionalText('The declared action that it triggers'),
  label: optionalText('Its caption. The text after the element does the same'),
  variant: optionalText('Its look, where the component has several'),
  size: createPatternSchema(String.raw`xs|sm|md|lg|xl|\d+(?:px)?`).describe(
    'Takes xs, sm, md, lg, xl or pixels',
  ),
  gap: createPatternSchema(STEP).describe('Takes none, xs, sm, md, lg, xl or a length'),
  padding: createPatternSchema(`${STEP}(?: ${STEP}){0,3}`).describe(
    'Takes one to four values like those of `gap`',
  ),
  width: createPatternSchema(`auto|full|${LENGTH}`).describe(
    'Takes full, auto, pixels or a length such as 50%',
  ),
  height: createPatternSchema(`auto|full|${LENGTH}`).describe('Takes the same values as `width`'),
  align: z
    .enum(['start', 'center', 'end', 'between', 'stretch'])
    .optional()
    .describe('Where it, or what it holds, sits from left to right'),
});

/** Draws the elements of one wireframe. */
export interface ElementRenderer {
  draw(element: WireElement): Child;
  /** Draws an element's children, preceded by any text that is not its caption. */
  body(element: WireElement): Child[];
  /**
   * Checks whether a spotlight targets a descendant of the element, which must then be shown open.
   */
  reveals(element: WireElement): boolean;
  /**
   * Places a drawing over the whole screen. A screen has only one overlay, so later drawings are
   * returned to be drawn in place.
   */
  overlay(drawing: Content): Child;
}

/** What a component needs to draw one element. */
export interface DrawContext<A> {
  element: WireElement;
  values: A;
  /** The element's label, or else its text. */
  caption: string;
  pen: ElementRenderer;
  /** Creates the element's outermost HTML element, with its classes, size and data attributes. */
  root(...children: Child[]): Content;
}

/**
 * The definition of a component. Its checks, reference and showroom entries are derived from it.
 */
export interface Component<A = unknown> {
  name: string;
  description: string;
  /** The components that may contain this one. If omitted, it is allowed anywhere. */
  parents?: readonly string[];
  /** `common`, or an extension of it. */
  attributes: z.ZodType<A>;
  /** The attribute that the text after the element sets, if that text is not the caption. */
  textIs?: string;
  /** Pug examples by label. A subcomponent has none, because its parent's examples show it. */
  examples?: Readonly<Record<string, string>>;
  draw(context: DrawContext<A>): Child;
}

export function defineComponent<A>(component: Component<A>): Component<A> {
  return component;
}

const attributeCache = new WeakMap<Component, Map<string, AttributeSpec>>();

export function getComponentAttributes(component: Component): Map<string, AttributeSpec> {
  let specs = attributeCache.get(component);
  if (!specs) {
    specs = new Map(describeAttributes(component.attributes).map((spec) => [spec.name, spec]));
    attributeCache.set(component, specs);
  }
  return specs;
}

/** Returns the attributes that a component adds to the common ones or overrides. */
export function getOwnComponentAttributes(component: Component): AttributeSpec[] {
  const shared = new Set<unknown>(Object.values(common.shape));
  return [...getComponentAttributes(component).values()].filter(
    ({ schema }) => !shared.has(schema),
  );
}

/** Creates the schema of the `variant` attribute. The first value is the default. */
export function variants<const V extends readonly [string, ...string[]]>(
  values: V,
): z.ZodDefault<z.ZodType<V[number]>> {
  const schema: z.ZodType<V[number]> = z.enum(values);
  return schema.default(values[0] as z.util.NoUndefined<V[number]>).describe('Its look');
}

/** Builds an example with one line for each value, nested in `container`. */
export function buildPugExample(
  container: string,
  values: readonly string[],
  formatLine: (value: string) => string,
): string {
  return [container, ...values.map(formatLine)].join('\n').replaceAll('\n', '\n  ');
}

export function pug(...lines: string[]): string {
  return lines.join('\n');
}
