// Writes the type declarations of the public API into lib/types.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { entryPoints, findLibraryFolder, installedPackages, root } from './workspace.js';

// Importing TypeScript would make Node scan all of it for its exports.
const ts = createRequire(import.meta.url)('typescript');

const types = join(root, 'lib/types');

// TypeScript writes nothing for a file that it reached through node_modules.
const paths = Object.fromEntries(
  [...entryPoints].map(([name, file]) => [name, [join(root, 'packages', file)]]),
);
const config = ts.getParsedCommandLineOfConfigFile(
  join(root, 'tsconfig.declarations.json'),
  { paths },
  ts.sys,
);
const host = ts.createCompilerHost(config.options);
// Comments are copied as they are, so parsing them would only take time.
host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
const program = ts.createProgram(config.fileNames, config.options, host);

function emitDeclarations(source) {
  let declarations;
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, text) => {
    declarations = text;
  });
  if (declarations !== undefined && diagnostics.length === 0) return declarations;
  const reasons = ts.formatDiagnostics(diagnostics, host);
  throw new Error(`The declarations of ${source} could not be written.\n${reasons}`);
}

/** Returns the string of each import, export and `declare module`, in the order of the text. */
function findSpecifiers(text) {
  const specifiers = [];
  const visit = (node) => {
    const specifier = ts.isImportTypeNode(node)
      ? node.argument.literal
      : (node.moduleSpecifier ?? (ts.isModuleDeclaration(node) && node.name));
    if (specifier && ts.isStringLiteral(specifier)) specifiers.push(specifier);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('module.d.ts', text, ts.ScriptTarget.Latest));
  return specifiers;
}

const getOutputPath = (source) =>
  join(types, relative(join(root, 'packages'), source)).replace(/ts$/, 'd.ts');

function isInstalled(specifier) {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
  return (
    isBuiltin(specifier) ||
    [name, `@types/${name}`].some((each) => installedPackages.includes(each))
  );
}

// Only the files that the entry points lead to are written. The set grows while it is walked.
const sources = new Set(config.fileNames);

/** The workspace packages are not published, so their names become relative paths. */
function rewriteImport(specifier, source) {
  if (isInstalled(specifier)) return specifier;
  const { resolvedModule } = ts.resolveModuleName(specifier, source, config.options, ts.sys);
  const target = resolvedModule?.resolvedFileName;
  if (!target || findLibraryFolder(target)) {
    throw new Error(
      `The public types in ${source} need "${specifier}", which users do not install. Keep it out of them, or add it to the root's dependencies.`,
    );
  }
  sources.add(target);
  const path = relative(dirname(getOutputPath(source)), getOutputPath(target));
  return `./${path.replaceAll(sep, '/').replace(/d\.ts$/, 'js')}`;
}

rmSync(types, { recursive: true, force: true });
for (const source of sources) {
  let text = emitDeclarations(source);
  for (const specifier of findSpecifiers(text).reverse()) {
    const rewritten = rewriteImport(specifier.text, source);
    text = `${text.slice(0, specifier.pos)} '${rewritten}'${text.slice(specifier.end)}`;
  }
  const path = getOutputPath(source);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
