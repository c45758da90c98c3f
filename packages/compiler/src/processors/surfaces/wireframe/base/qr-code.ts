import type { Content } from '../../../../core/tag.js';
import { inline } from '../../../../render/elements.js';
import { uqr } from './libraries.js';

/**
 * The most UTF-16 code units that always fit. A QR code holds 2,331 bytes at level M, and a code
 * unit takes up to three.
 */
export const MAX_QR_LENGTH = 777;

/** The code is dark on white in every theme and has a quiet zone, so that it scans. */
export function drawQrCode(value: string): Content {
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
