import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import type { Command } from 'commander';
import { UsageError } from '@starspec/compiler/base';
import { loadConfig, toRootRelative, wrapWriteErrors } from '@starspec/compiler/config';
import { GENERATED_MARK } from '@starspec/compiler/core';
import {
  buildFrontMatterSchema,
  buildMarkdocSchema,
  createRegistry,
} from '@starspec/compiler/project';
import type { ProjectFlags } from '../flags/types.js';

interface SchemaFlags extends ProjectFlags {
  dir: string;
}

const EXTENSION_CONFIG = 'markdoc.config.json';

function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

async function runSchemaCommand(flags: SchemaFlags): Promise<void> {
  const { root, plugins, contentDir } = (await loadConfig(flags)).config;
  const registry = createRegistry(plugins);
  const folder = toRootRelative(root, flags.dir);
  const tagsPath = posix.join(folder, 'markdoc.cjs');
  const files = new Map([
    [tagsPath, `// ${GENERATED_MARK}\n${buildMarkdocSchema(registry)}`],
    [
      posix.join(folder, 'front-matter.json'),
      formatJson({ $comment: GENERATED_MARK, ...buildFrontMatterSchema(registry) }),
    ],
  ]);
  for (const path of files.keys()) {
    const file = resolve(root, path);
    if (!existsSync(file) || readFileSync(file, 'utf8').includes(GENERATED_MARK)) continue;
    throw new UsageError(`${path} was not written by StarSpec.`, 'Move it, or give another --dir.');
  }
  if (!existsSync(resolve(root, EXTENSION_CONFIG))) {
    const schemaOptions = { path: tagsPath, type: 'node', watch: true };
    files.set(
      EXTENSION_CONFIG,
      formatJson([{ id: 'starspec', path: contentDir, schema: schemaOptions }]),
    );
  }
  for (const [path, text] of files) {
    wrapWriteErrors(path, () => {
      mkdirSync(dirname(resolve(root, path)), { recursive: true });
      writeFileSync(resolve(root, path), text);
    });
    process.stdout.write(`wrote ${path}\n`);
  }
}

export function declareCommand(command: Command): void {
  command.option('--dir <dir>', 'where to write them', '.starspec/schema').action(runSchemaCommand);
}
