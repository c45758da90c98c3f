// Checks what plugins declare. A typo in a declaration would otherwise drop content without a word.
import { z } from 'zod';
import { describeAttributes } from '../core/attributes.js';
import { RESERVED_BUNDLE_KEYS } from '../core/bundle-index.js';
import {
  CONTEXT_GROUPS,
  CONTEXT_TRIGGERS,
  INCLUDE_MODES,
  type DocumentContext,
  type ItemContext,
} from '../core/context-rules.js';
import type { Problem } from '../core/diagnostic.js';
import type { TagDiff } from '../core/diff.js';
import type { Plugin } from '../core/plugin.js';
import type { TagProcessor } from '../core/tag-processor.js';
import { createHookSchema } from './schema.js';
import { formatKeyPath, getIssueReason } from './validate.js';

const hook = createHookSchema();
const flag = z.boolean();
const names = z.array(z.string());

const itemContext = z
  .strictObject({
    group: z.enum(CONTEXT_GROUPS),
    when: z.array(z.enum(CONTEXT_TRIGGERS)),
    follow: names,
    detail: flag,
    brief: flag,
    redundant: flag,
    search: flag,
    rank: hook,
    skip: hook,
    omit: hook,
  } satisfies Record<keyof ItemContext, z.ZodType>)
  .partial();

const documentContext = z
  .strictObject({
    include: z.enum(INCLUDE_MODES),
    order: z.number(),
    summarise: names,
    fromItems: flag,
    coversItems: flag,
    serves: hook,
  } satisfies Record<keyof DocumentContext, z.ZodType>)
  .partial();

const tagDiff = z
  .strictObject({
    ignore: flag,
    asProse: flag,
    ordered: flag,
    safeToRename: flag,
    container: flag,
    role: z.union(
      [z.enum(['called', 'sent', 'received', 'shared']), hook],
      'expected called, sent, received, shared or a function',
    ),
    fields: hook,
    explainBreak: hook,
  } satisfies Record<keyof TagDiff, z.ZodType>)
  .partial();

type DeclarationProblem = Pick<Problem, 'message' | 'hint' | 'severity'>;

function checkRules(
  owner: string,
  field: string,
  rules: unknown,
  schema: z.ZodType,
): DeclarationProblem[] {
  return (schema.optional().safeParse(rules).error?.issues ?? []).map((issue) => ({
    message: `"${formatKeyPath([field, ...issue.path])}" of ${owner} is not valid: ${getIssueReason(issue)}.`,
    hint: '"starspec get starspec/fragments/compiler/processor-api" lists the fields and their values.',
  }));
}

function checkTag(tag: TagProcessor<unknown>): DeclarationProblem[] {
  const { identity, bundlePath, attributes, context, scopeFrom } = tag;
  const owner = `the tag "${tag.name}"`;
  const problems = [
    ...checkRules(owner, 'context', context, itemContext),
    ...checkRules(owner, 'diff', tag.diff, tagDiff),
  ];
  const warn = (message: string, hint: string): void =>
    void problems.push({ severity: 'warning', message, hint });
  const specs = describeAttributes(attributes);
  if (attributes !== undefined && !(attributes instanceof z.ZodObject)) {
    warn(
      `The attributes of ${owner} are not a z.object, so it has none.`,
      'Write attributes: z.object({ … }).',
    );
  } else if (identity && !specs.some(({ name }) => name === identity)) {
    warn(
      `The identity of ${owner} is "${identity}", which is not one of its attributes.`,
      'Declare that attribute, or name another.',
    );
  }
  if (
    bundlePath !== undefined &&
    (RESERVED_BUNDLE_KEYS.has(bundlePath) || bundlePath === 'description')
  ) {
    warn(
      `The table of ${owner} replaces the "${bundlePath}" of each bundle.`,
      'Give it another bundlePath.',
    );
  }
  if (bundlePath !== undefined && !tag.row && specs.some(({ name }) => name === 'text')) {
    warn(
      `The body of ${owner} replaces its attribute "text" in bundles.`,
      'Rename the attribute, or give the tag a row function.',
    );
  }
  if (
    scopeFrom !== undefined &&
    !specs.some(({ name, expects }) => name === scopeFrom && expects)
  ) {
    problems.push({
      message: `The scopeFrom of ${owner} is "${scopeFrom}", which is no attribute that holds a reference.`,
      hint: 'Name an attribute that is declared with ref, itemRef or localRef.',
    });
  }
  return problems;
}

export function checkDeclarations(plugin: Plugin): DeclarationProblem[] {
  return [
    ...(plugin.tags ?? []).flatMap(checkTag),
    ...(plugin.documentTypes ?? []).flatMap(({ name, context }) =>
      checkRules(`the type "${name}"`, 'context', context, documentContext),
    ),
    ...Object.entries(plugin.itemKinds ?? {}).flatMap(([kind, rules]) =>
      checkRules('a plugin', `itemKinds.${kind}`, rules, itemContext),
    ),
  ];
}
