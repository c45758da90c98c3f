// Where each client of MCP keeps a project's settings.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { formatSeries } from '@starspec/compiler/base';
import type { Launcher } from '../installation.js';
import type { TextEdit } from '../project-files.js';
import { addJsonServer } from './json-servers.js';
import { addTomlServer } from './toml-servers.js';

export const CLIENT_NAMES = ['claude', 'cursor', 'vscode', 'codex'] as const;
export type ClientName = (typeof CLIENT_NAMES)[number];

/** How StarSpec is run in this project. */
export interface Invocation {
  launcher: Launcher;
  /** Set if the config is not where it is looked for. */
  configPath: string | undefined;
}

interface Client {
  /** The files and folders that show that a project uses this client. */
  signs: string[];
  serverFile: string;
  addServer(invocation: Invocation): TextEdit;
  /** The folders that it loads skills from, the preferred one first. */
  skillFolders: [string, ...string[]];
}

const [SHARED_SKILLS, CLAUDE_SKILLS] = ['.agents/skills', '.claude/skills'];

/** With `folder`, the entry works whichever folder the client starts it in. */
function createEntry(
  { launcher: { command, args, folderOption }, configPath }: Invocation,
  folder?: string,
): { command: string; args: string[] } {
  return {
    command,
    args: [
      ...(folder && folderOption ? [folderOption, folder] : []),
      ...[...args, 'serve', '--stdio'],
      ...(folder ? ['--root', folder] : []),
      ...(configPath ? ['--config', configPath] : []),
    ],
  };
}

/**
 * These files are committed, so an entry has to work on every system. None is wrapped in `cmd /c`,
 * since the clients find `npx.cmd` on Windows by themselves.
 */
export const CLIENTS: Record<ClientName, Client> = {
  claude: {
    // Other clients read `.mcp.json` too, so that file is no sign of this one.
    signs: ['.claude', 'CLAUDE.md', 'CLAUDE.local.md'],
    serverFile: '.mcp.json',
    addServer: (invocation) => addJsonServer('mcpServers', createEntry(invocation)),
    skillFolders: [CLAUDE_SKILLS],
  },
  cursor: {
    signs: ['.cursor', '.cursorrules'],
    serverFile: '.cursor/mcp.json',
    // Cursor may start a server in the home folder, and has no setting for that.
    addServer: (invocation) =>
      addJsonServer('mcpServers', {
        type: 'stdio',
        ...createEntry(invocation, '${workspaceFolder}'),
      }),
    skillFolders: [SHARED_SKILLS, CLAUDE_SKILLS],
  },
  vscode: {
    signs: ['.vscode', '.github/copilot-instructions.md'],
    serverFile: '.vscode/mcp.json',
    addServer: (invocation) =>
      addJsonServer('servers', { type: 'stdio', ...createEntry(invocation) }),
    skillFolders: [SHARED_SKILLS, CLAUDE_SKILLS],
  },
  codex: {
    signs: ['.codex'],
    serverFile: '.codex/config.toml',
    addServer: (invocation) => addTomlServer(createEntry(invocation)),
    skillFolders: [SHARED_SKILLS],
  },
};

export function detectClients(root: string): ClientName[] {
  return CLIENT_NAMES.filter((name) =>
    CLIENTS[name].signs.some((path) => existsSync(resolve(root, path))),
  );
}

/** Parses the value of `--agents`, which may be given several times. */
export function parseClientList(text: string, earlier: ClientName[] = []): ClientName[] {
  if (text === 'none') return [];
  const names = text.split(',').map((name) => name.trim().toLowerCase());
  if (!names.every((name) => CLIENT_NAMES.some((known) => known === name))) {
    const choices = formatSeries(CLIENT_NAMES, 'and');
    throw new InvalidArgumentError(`Choose from ${choices}, with commas between, or give "none".`);
  }
  return CLIENT_NAMES.filter((name) => names.includes(name) || earlier.includes(name));
}
