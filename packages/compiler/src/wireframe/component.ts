import { z } from 'zod';
import { describeAttributes, type AttributeSpec } from '../core/attributes.js';
import type { Child } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import type { WireElement } from './element.js';

export const CATEGORIES = ['layout', 'display', 'forms', 'navigation', 'utilities'] as const;
export type Category = (typeof CATEGORIES)[number];

// Lengths end up in a `style` attribute, so nothing else may pass for one.
const LENGTH = String.raw`\d+(?:\.\d+)?(?:px|%|r?em|ch)?`;
const STEP = `(?:none|xs|sm|md|lg|xl|${LENGTH})`;
const matching = (pattern: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .regex(new RegExp(`^(?:${pattern})$`))
    .optional();

export const words = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(description);

export const flag = (description: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(description);

export const iconName = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().meta({ icon: true, description });

/** What every component takes. One that has variants declares them in place of `variant`. */
export const common = z.object({
  id: words('Names the element for `clickable` and `spotlight`'),
  action: words('The declared action that it triggers'),
  label: words('Its caption. The text after the element does the same'),
  variant: words('Its look, where the component has several'),
  size: matching(String.raw`xs|sm|md|lg|xl|\d+(?:px)?`).describe(
    'Takes xs, sm, md, lg, xl or pixels',
  ),
  gap: matching(STEP).describe('Takes none, xs, sm, md, lg, xl or a length'),
  padding: matching(`${STEP}(?: ${STEP}){0,3}`).describe(
    'Takes one to four values like those of `gap`',
  ),
  width: matching(`auto|full|${LENGTH}`).describe(
    'Takes full, auto, pixels or a length such as 50%',
  ),
  height: matching(`auto|full|${LENGTH}`).describe('Takes the same values as `width`'),
  align: z
    .enum(['start', 'center', 'end', 'between', 'stretch'])
    .optional()
    .describe('Where it, or what it holds, sits from left to right'),
});

/** Draws the elements of one wireframe. */
export interface Pen {
  draw(element: WireElement): Child;
  /** What an element holds: its children, after any text that is not its caption. */
  body(element: WireElement): Child[];
  /** Whether a spotlight is on something inside the element, which must then be in view. */
  reveals(element: WireElement): boolean;
  /** Lays a drawing over the whole screen. A screen has room for one; others come back. */
  overlay(drawing: Content): Child;
}

/** One element, ready to be drawn. */
export interface Part<A> {
  element: WireElement;
  values: A;
  /** Its label, else its text. */
  caption: string;
  pen: Pen;
  /** Its outermost HTML element, with its classes, its size and its ties. */
  root(...children: Child[]): Content;
}

/** Everything about one component. Its checks, reference and showroom entries derive from it. */
export interface Component<A = unknown> {
  name: string;
  description: string;
  /** The components that it is a part of. It may stand anywhere when left out. */
  parents?: readonly string[];
  /** `common`, or an extension of it. */
  attributes: z.ZodType<A>;
  /** The attribute that the text after the element stands for, if that is not its caption. */
  textIs?: string;
  /** Label → Pug. A part has none: its parent's examples show it. */
  examples?: Readonly<Record<string, string>>;
  draw(part: Part<A>): Child;
}

export function defineComponent<A>(component: Component<A>): Component<A> {
  return component;
}

const described = new WeakMap<Component, Map<string, AttributeSpec>>();

export function attributesOf(component: Component): Map<string, AttributeSpec> {
  let specs = described.get(component);
  if (!specs) {
    specs = new Map(describeAttributes(component.attributes).map((spec) => [spec.name, spec]));
    described.set(component, specs);
  }
  return specs;
}

/** Those that it has beyond the common ones, or in place of them. */
export function ownAttributesOf(component: Component): AttributeSpec[] {
  const shared = new Set<unknown>(Object.values(common.shape));
  return [...attributesOf(component).values()].filter(({ schema }) => !shared.has(schema));
}

/** The attribute `variant`, whose first value is the default. */
export function variants<const V extends readonly [string, ...string[]]>(
  values: V,
): z.ZodDefault<z.ZodType<V[number]>> {
  const schema: z.ZodType<V[number]> = z.enum(values);
  return schema.default(values[0] as z.util.NoUndefined<V[number]>).describe('Its look');
}

/** An example that shows one line for each value, inside `container`. */
export function each(
  container: string,
  values: readonly string[],
  lineOf: (value: string) => string,
): string {
  return [container, ...values.map(lineOf)].join('\n').replaceAll('\n', '\n  ');
}

export function pug(...lines: string[]): string {
  return lines.join('\n');
}
