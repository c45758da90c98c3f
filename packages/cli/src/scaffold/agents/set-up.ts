import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ProjectFiles } from '../project-files.js';
import { addClaudeImport } from './claude-import.js';
import { CLIENTS, detectClients, type ClientName, type Invocation } from './clients.js';
import { writeGeneratedText, writeSection } from './generated-text.js';
import { renderAgentsSection, renderSkill } from './texts.js';

/** A client that reads several folders would list each copy, so as few are used as possible. */
function chooseSkillFiles(clients: readonly ClientName[], root: string): string[] {
  const choices = clients.map((name) =>
    CLIENTS[name].skillFolders.map((folder) => `${folder}/starspec/SKILL.md`),
  );
  const chosen = new Set<string>();
  for (const paths of choices.toSorted((a, b) => a.length - b.length)) {
    const path =
      paths.find((each) => chosen.has(each)) ??
      paths.find((each) => existsSync(resolve(root, each))) ??
      paths[0];
    if (path) chosen.add(path);
  }
  // `.claude/skills` is often a link to `.agents/skills`, which then has to be made first.
  return [...chosen].sort();
}

/** Tells the `chosen` clients about StarSpec, or by default those that the project uses. */
export function setUpAgents(
  chosen: readonly ClientName[] | undefined,
  invocation: Invocation,
  files: ProjectFiles,
): void {
  if (chosen?.length === 0) return;
  const detected = detectClients(files.root);
  const clients = chosen ?? (detected.length > 0 ? detected : ['claude']);
  // Several clients read Claude Code's `.mcp.json`, so a plain `init` always writes it.
  for (const name of chosen ?? new Set<ClientName>(['claude', ...clients])) {
    const { serverFile, addServer } = CLIENTS[name];
    files.update(serverFile, addServer(invocation));
  }
  files.update('AGENTS.md', writeSection(renderAgentsSection(invocation)), 'updated');
  if (clients.includes('claude')) addClaudeImport(files);
  for (const path of chooseSkillFiles(clients, files.root))
    files.update(path, writeGeneratedText(renderSkill(invocation)), 'updated');
}
