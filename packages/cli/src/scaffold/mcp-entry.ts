import { applyEdits, modify, parse, type ParseError } from 'jsonc-parser';
import { isObject } from '@starspec/compiler/base';
import type { ProjectFiles } from './project-files.js';

const FILE = '.mcp.json';

/** Without `--no-install`, npx would fetch whatever the registry has under this name. */
const ENTRY = { command: 'npx', args: ['--no-install', 'starspec', 'serve', '--stdio'] };

/**
 * Adds an entry to `.mcp.json` that tells MCP clients how to start the server. Other servers in the
 * file are kept.
 */
export function addMcpEntry(files: ProjectFiles): void {
  const before = files.read(FILE);
  if (before === undefined) {
    return files.create(FILE, `${JSON.stringify({ mcpServers: { starspec: ENTRY } }, null, 2)}\n`);
  }
  const errors: ParseError[] = [];
  const byteOrderMark = before.startsWith('\ufeff') ? '\ufeff' : '';
  const text = before.slice(byteOrderMark.length);
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const servers = isObject(value) && (value.mcpServers === undefined ? {} : value.mcpServers);
  if (errors.length > 0 || !isObject(servers)) {
    return files.printChange(
      'kept',
      FILE,
      'it is not a list of servers, so StarSpec was not added',
    );
  }
  if ('starspec' in servers) return files.printChange('kept', FILE);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  const edits = modify(text, ['mcpServers', 'starspec'], ENTRY, { formattingOptions });
  files.extend(FILE, byteOrderMark + applyEdits(text, edits));
}
