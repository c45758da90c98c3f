import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import {
  IdGenerator,
  type Feature,
  type FeatureChild,
  type Rule,
  type Scenario,
} from '@cucumber/messages';
import { NAME_WILDCARD, type TestDeclaration } from './declaration.js';
import type { TestOutline } from './test-outline.js';

function parse(text: string): Feature | undefined {
  const builder = new AstBuilder(IdGenerator.incrementing());
  try {
    return new Parser(builder, new GherkinClassicTokenMatcher()).parse(text).feature;
  } catch {
    // Cucumber cannot run such a file either, so its markers get no result.
    return undefined;
  }
}

/** Finds a feature file's scenarios, in any of Gherkin's languages. */
export function parseGherkinOutline(text: string): TestOutline {
  const declarations: TestDeclaration[] = [];
  const declare = (node: Feature | Rule | Scenario, parent?: TestDeclaration): void => {
    const { line, column = 1 } = node.location;
    const group = 'children' in node;
    const name =
      !group && node.examples.length > 0 ? node.name.replace(/<[^>]+>/g, NAME_WILDCARD) : node.name;
    const place = { line, endLine: line, indent: column - 1, parent, children: [] };
    const declaration: TestDeclaration = {
      style: 'gherkin',
      name,
      group,
      skipped: false,
      ...place,
    };
    parent?.children.push(declaration);
    declarations.push(declaration);
    const children: readonly FeatureChild[] = group ? node.children : [];
    for (const child of children) {
      const inner = child.scenario ?? child.rule;
      if (inner) declare(inner, declaration);
    }
  };
  const feature = parse(text);
  if (feature) declare(feature);

  const lines = text.split('\n');
  const byLine = new Map(declarations.map((declaration) => [declaration.line, declaration]));
  return {
    declarations,
    ownerOf(line) {
      let next = line;
      while (/^\s*([#@]|$)/.test(lines[next - 1] ?? 'end')) next++;
      return byLine.get(next) ?? declarations.findLast((each) => each.line <= line);
    },
  };
}
