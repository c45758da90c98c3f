import { inline } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import { uqr } from './libraries.js';

/** The most UTF-16 code units that always fit: 2,331 bytes at level M, and three bytes to one. */
export const MAX_QR_LENGTH = 777;

/** A code that scans: dark on white in every theme, with its quiet zone. */
export function qrCode(value: string): Content {
  const { data, size } = uqr().encode(value, { ecc: 'M', border: 3 });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`,
    ),
  );
  return inline(
    'svg',
    {
      class: 'wf-qrcode__code',
      viewBox: `0 0 ${size} ${size}`,
      role: 'img',
      'aria-label': `QR code: ${value}`,
    },
    inline('rect', { width: size, height: size, fill: '#fff' }),
    inline('path', { d: runs.join(''), fill: '#000', 'shape-rendering': 'crispEdges' }),
  );
}
