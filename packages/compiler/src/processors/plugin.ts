import type { Plugin } from '../core/plugin.js';
import { RESOLVERS } from '../graph/resolve.js';
import { mdocReader } from '../readers/mdoc/mdoc-reader.js';
import { outcomes } from '../rules/outcomes.js';
import { action, api, errorTag, event, operation, property, returns, throws } from './api.js';
import { example, explanation, marker, tldr } from './asides.js';
import {
  approach,
  blueprint,
  component,
  emits,
  implementsTag,
  listens,
  uses,
} from './blueprint.js';
import { changeset, touched } from './changeset.js';
import { branch, flow, join, path, phase, postcondition, precondition, step } from './flow.js';
import { glossary, term } from './glossary.js';
import { include } from './include.js';
import { link } from './link.js';
import { goal, manifest, principle, value } from './manifest.js';
import { includes, milestone } from './milestone.js';
import { model } from './model.js';
import { policy } from './policy.js';
import { criteria, criterion, requirement } from './requirement.js';
import { domain, feature, role, story, toDocumentType } from './roots.js';
import { rule } from './rule.js';
import { setting } from './setting.js';

const ROOTS = [role, domain, feature, flow, story, manifest, milestone, blueprint, changeset];

/**
 * Defines the `.mdoc` language, except for diagrams, surfaces and the journal, which are separate
 * plugins.
 */
export const languagePlugin: Plugin = {
  documentTypes: ROOTS.map((root) => toDocumentType(root, root === story ? 'stories' : undefined)),
  tags: [
    ...ROOTS,
    ...[tldr, explanation, example, link, marker, include],
    ...[requirement, criteria, criterion, rule, setting, value, principle, goal, includes, touched],
    ...[glossary, term, model, policy],
    ...[api, action, event, operation, errorTag, property, returns, throws],
    ...[precondition, postcondition, phase, step, branch, path, join],
    ...[approach, component, uses, implementsTag, emits, listens],
  ],
  readers: [mdocReader],
  resolvers: RESOLVERS,
  rules: [outcomes],
};
