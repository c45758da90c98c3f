// Fingerprints the declarations that the markers in a file stand on.
import type { Position } from '@starspec/compiler/core';
import { hashText } from '../lock/fingerprint.js';
import { createTreeLayout } from '../syntax/layout.js';
import { createLineLayout } from '../syntax/line-layout.js';
import { findMarkedLine, findMarkedNodes } from '../syntax/marked-declaration.js';
import { isComment } from '../syntax/nodes.js';
import { withSyntaxTree } from '../syntax/parse.js';
import { serialiseLines, serialiseNode } from '../syntax/tokens.js';

/** Returns a hash for each marker. Comments, formatting and where the code stands do not count. */
export async function fingerprintMarkedCode(
  file: string,
  text: string,
  markers: readonly Position[],
): Promise<string[]> {
  const hashes = await withSyntaxTree(file, text, (root, grammar) => {
    const layout = createTreeLayout(text, root);
    return markers.map((at) => {
      const nodes = findMarkedNodes(at, root, layout).filter((node) => !isComment(node));
      return hashText(nodes.map((node) => serialiseNode(node, grammar)).join(' '));
    });
  });
  if (hashes) return hashes;
  const layout = createLineLayout(file, text);
  return markers.map((at) => {
    const line = findMarkedLine(at, layout);
    const { codeLines } = layout;
    return hashText(
      serialiseLines(line ? codeLines.slice(line - 1, layout.findStatementEnd(line)) : codeLines),
    );
  });
}
