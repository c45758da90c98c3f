// These libraries load on first use, so a project without wireframes does not pay for them.
import type { IconifyJSON } from '@iconify-json/lucide';
import type lex from 'pug-lexer';
import type * as Uqr from 'uqr';
import { createLazyLoader } from '../../../../core/lazy-loader.js';

/** The parts of pug-parser's tree that are read here. The package has no types. */
export interface PugNode {
  type: string;
  line: number;
  column?: number;
  name?: string;
  val?: string;
  buffer?: boolean;
  isHtml?: boolean;
  isInline?: boolean;
  call?: boolean;
  attrs?: { name: string; val: string | boolean; line: number; column: number }[];
  attributeBlocks?: PugNode[];
  nodes?: PugNode[];
  block?: PugNode | null;
  consequent?: PugNode;
  alternate?: PugNode | null;
}

export const pugLexer = createLazyLoader<typeof lex>('pug-lexer');
export const pugParser = createLazyLoader<(tokens: lex.Token[]) => PugNode>('pug-parser');
export const lucide = createLazyLoader<IconifyJSON>('@iconify-json/lucide/icons.json');
export const uqr = createLazyLoader<typeof Uqr>('uqr');
