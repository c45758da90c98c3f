import { unescapeXml } from '@starspec/compiler/diagrams/svg/escape.js';

/** Each line of text in a drawing. */
export function textsIn(svg: string): string[] {
  return [...svg.matchAll(/<(?:text|tspan)\b[^>]*(?<!\/)>([^<]+)/g)]
    .map((match) => unescapeXml(match[1] ?? '').trim())
    .filter(Boolean);
}
