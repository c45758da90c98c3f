// Loaded on first use, so a project without wireframes pays for none of them. `import()` will not
// do, because the showroom reads and draws its examples while a page is being built.
import { createRequire } from 'node:module';
import type { IconifyJSON } from '@iconify-json/lucide';
import type lex from 'pug-lexer';
import type * as Uqr from 'uqr';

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

const load = createRequire(import.meta.url);

export const pugLexer = (): typeof lex => load('pug-lexer');
export const pugParser = (): ((tokens: lex.Token[]) => PugNode) => load('pug-parser');
export const lucide = (): IconifyJSON => load('@iconify-json/lucide/icons.json');
export const uqr = (): typeof Uqr => load('uqr');
