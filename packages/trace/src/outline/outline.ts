import type { Grammar } from '../syntax/grammars.js';
import { createTreeLayout, type Layout } from '../syntax/layout.js';
import { createLineLayout } from '../syntax/line-layout.js';
import { withSyntaxTree } from '../syntax/parse.js';
import { createFileDeclaration, listDescendants, type TestDeclaration } from './declaration.js';
import { createClassReader } from './read-classes.js';
import { readCppNode } from './read-cpp.js';
import { readGoNode } from './read-go.js';
import { createJavaScriptReader } from './read-javascript.js';
import { readRubyNode } from './read-ruby.js';
import { readRustNode } from './read-rust.js';
import { collectDeclarationsByLine } from './line-outline.js';
import { findMarkerScope, type MarkerScope, type PlacedText } from './marker-scope.js';
import { collectDeclarations, type NodeReader } from './tree-outline.js';

export { listScopeDeclarations } from './marker-scope.js';

/** The tests of one file. */
export interface TestOutline {
  /** The declaration of the file itself, which holds all others. */
  root: TestDeclaration;
  declarations: TestDeclaration[];
  /** The scope of each marker that the outline was asked for, in the same order. */
  scopes: MarkerScope[];
}

const READERS: Record<Grammar, () => NodeReader> = {
  bash: () => createClassReader(/^test/),
  'c-sharp': () => createClassReader(undefined),
  cpp: () => readCppNode,
  go: () => readGoNode,
  java: () => createClassReader(undefined),
  javascript: createJavaScriptReader,
  php: () => createClassReader(/^test/),
  python: () => createClassReader(/^test/),
  ruby: () => readRubyNode,
  rust: () => readRustNode,
  tsx: createJavaScriptReader,
  typescript: createJavaScriptReader,
};

/** A helper that turns out to hold tests, such as `describeOnLinux('…', …)`, is a group. */
function promoteGroups(declarations: readonly TestDeclaration[]): void {
  for (const each of declarations) {
    if (each.isTentative && !each.isIdentifier && each.children.length > 0) each.kind = 'group';
  }
}

/** `collect` adds the declarations to the file's, and returns a way to get the file's layout. */
function createOutline(
  file: string,
  markers: readonly PlacedText[],
  collect: (root: TestDeclaration) => () => Layout,
): TestOutline {
  const root = createFileDeclaration(file);
  const getLayout = collect(root);
  const declarations = listDescendants(root);
  promoteGroups(declarations);
  if (markers.length === 0) return { root, declarations, scopes: [] };
  const layout = getLayout();
  const scopes = markers.map((each) => findMarkerScope(each, root, declarations, layout));
  return { root, declarations, scopes };
}

/** Finds the tests in a text with `\n` line endings, and those that each marker speaks for. */
export async function parseTestOutline(
  file: string,
  text: string,
  markers: readonly PlacedText[],
): Promise<TestOutline> {
  if (file.endsWith('.feature')) {
    const { collectScenarios, createGherkinLayout } = await import('./gherkin-outline.js');
    return createOutline(file, markers, (root) => {
      collectScenarios(text, root);
      return () => createGherkinLayout(text);
    });
  }
  const parsed = await withSyntaxTree(file, text, (tree, grammar) =>
    createOutline(file, markers, (root) => {
      collectDeclarations(tree, { parent: root }, READERS[grammar]());
      return () => createTreeLayout(text, tree);
    }),
  );
  return (
    parsed ??
    createOutline(file, markers, (root) => {
      const layout = createLineLayout(file, text);
      collectDeclarationsByLine(layout, root);
      return () => layout;
    })
  );
}
