// An ESLint rule that keeps imports pointing one way. docs/architecture.md explains the layers.
import { dirname, join, relative, sep } from 'node:path';
import { entryPoints, root } from './workspace.js';

/** A folder of the compiler imports only those before it. `.` is the pipeline at its top. */
export const LAYERS = [
  'core',
  'sources',
  'graph',
  'render',
  'readers',
  'output',
  'diagrams',
  'processors',
  'config',
  'cache',
  'passes',
  '.',
  'watch',
  'entries',
];

/** A subject under `processors/` imports only those before it. */
export const SUBJECTS = [
  'prose',
  'domains',
  'requirements',
  'flows',
  'blueprints',
  'planning',
  'artifacts',
  'contracts',
  'conventions',
  'diagrams',
  'guides',
  'surfaces',
  'journal',
  'aggregates',
];

function locate(file) {
  const [top, name, , ...rest] = relative(root, file).split(sep);
  if (top !== 'packages') return {};
  if (name !== 'compiler') return { name };
  const layer = rest.length > 1 ? rest[0] : '.';
  const subject = layer === 'processors' && rest.length > 2 ? rest[1] : undefined;
  return { name, layer, subject, path: rest.join('/') };
}

function checkOrder(order, from, to) {
  const unknown = [from, to].find((folder) => !order.includes(folder));
  if (unknown) return `Give "${unknown}" its place in scripts/eslint-layers.js.`;
  if (order.indexOf(to) <= order.indexOf(from)) return undefined;
  return `"${from}" may not import "${to}". The order is: ${order.join(', ')}.`;
}

function checkPackageImport(from, specifier) {
  if (!entryPoints.has(specifier)) return `"${specifier}" is not in the "exports" of a package.`;
  if (from.isTest || from.name === undefined || from.name === 'cli') return undefined;
  if (from.name === 'compiler') return 'The compiler imports no other package.';
  return specifier.startsWith('@starspec/compiler') ? undefined : 'Only the CLI joins packages.';
}

function checkFileImport(from, to, isType) {
  if (to.name !== undefined && to.name !== from.name) {
    return 'Import another package by the name of one of its entry points.';
  }
  if (from.isTest || from.layer === undefined || to.layer === undefined) return undefined;
  // The plugin interfaces name the builders that their hooks are given.
  if (from.layer === 'core' && to.layer === 'render' && isType) return undefined;
  if (to.subject !== undefined && to.subject !== from.subject) {
    // The list of codes skips the entry files, so that loading a config loads no subject.
    const entry = from.path === 'processors/codes.ts' ? 'codes' : 'index';
    if (to.path !== `processors/${to.subject}/${entry}.js`) {
      return `Import this from processors/${to.subject}/${entry}.js.`;
    }
    if (from.subject !== undefined) return checkOrder(SUBJECTS, from.subject, to.subject);
  }
  return checkOrder(LAYERS, from.layer, to.layer);
}

export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = {
      ...locate(context.filename),
      isTest: /\.(test|e2e)\.ts$/.test(context.filename),
    };
    const check = (node) => {
      const specifier = node.source?.value;
      if (typeof specifier !== 'string') return;
      let message;
      if (specifier.startsWith('@starspec/')) message = checkPackageImport(from, specifier);
      else if (specifier.startsWith('.')) {
        const to = locate(join(dirname(context.filename), specifier));
        const isType =
          node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type';
        message = checkFileImport(from, to, isType);
      }
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
