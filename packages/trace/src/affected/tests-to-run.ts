// Names the tests that the gate needs a result of.
import { compareCodes, uniqueBy } from '@starspec/compiler/base';
import type { CodeLocation, Spec } from '@starspec/compiler/core';
import {
  formatDeclaredName,
  listDescendants,
  listEnclosing,
  type TestDeclaration,
} from '../outline/declaration.js';
import { listScopeDeclarations } from '../outline/marker-scope.js';
import { TestFiles } from '../results/test-files.js';
import { findScenarioAnchor } from '../scan/marker-links.js';
import { holdsLine } from '../syntax/declarations.js';
import type { Trace } from '../trace.js';

export interface TestToRun extends CodeLocation {
  /** It is empty where the whole file has to be run. */
  name: string;
  /** The groups or classes around it, outermost first. */
  group?: string;
}

/** A test runs its own subtests. A group in which no test was found is run as a whole. */
function listTests(declaration: TestDeclaration): TestDeclaration[] {
  const enclosingTest = listEnclosing(declaration).findLast(({ kind }) => kind === 'test');
  if (enclosingTest) return [enclosingTest];
  return declaration.children.length > 0 ? declaration.children.flatMap(listTests) : [declaration];
}

function toTestToRun(test: TestDeclaration): TestToRun {
  const groups = listEnclosing(test).slice(1, -1).reverse().map(formatDeclaredName).filter(Boolean);
  const { file, line } = test;
  return {
    file,
    line,
    name: formatDeclaredName(test),
    ...(groups.length > 0 && { group: groups.join(' > ') }),
  };
}

/** Lists the tests of some requirements, scenarios and other marked items. */
export async function listTestsToRun(
  refs: ReadonlySet<string>,
  spec: Spec,
  { scan, links, traces }: Trace,
): Promise<TestToRun[]> {
  const files = new TestFiles(spec.config.root, scan);
  const marked = links.filter(
    ({ marker, ref, requirement = ref }) => marker.test && refs.has(requirement),
  );
  const declarations: TestDeclaration[] = [];
  for (const { marker } of marked)
    declarations.push(...listScopeDeclarations(await files.getScope(marker)));

  // A scenario is its own test, and a report may show a test that only has the ref in its name.
  const known = new Set(marked.map(({ marker }) => `${marker.at.line} ${marker.file}`));
  const places = [...refs].flatMap((ref): CodeLocation[] => {
    const target = spec.find(ref);
    const scenario = target && findScenarioAnchor(target);
    const own = scenario ? [{ file: target.path, line: scenario.at.line }] : [];
    return [...own, ...(traces.get(ref)?.tests ?? [])];
  });
  for (const { file, line } of places.filter((each) => !known.has(`${each.line} ${each.file}`))) {
    const { root } = await files.getOutline(file);
    const holder = listDescendants(root).findLast((each) => holdsLine(each, line));
    declarations.push(holder ?? root);
  }
  const tests = declarations.flatMap(listTests).map(toTestToRun);
  return uniqueBy(tests, ({ file, line, name }) => `${line} ${file}\n${name}`).sort(
    (a, b) => compareCodes(a.file, b.file) || a.line - b.line,
  );
}
