// What agents are told about StarSpec. The section is in every prompt, so it stays short.
import type { Invocation } from './clients.js';

function describeShellCommand({ launcher: { command, args }, configPath }: Invocation): string {
  const config = configPath ? `, with \`--config ${configPath}\` after the command` : '';
  return `In a shell, run \`starspec\` as \`${[command, ...args].join(' ')}\`${config}.`;
}

export function renderAgentsSection(invocation: Invocation): string {
  return `## StarSpec

This project's requirements are in a spec, which StarSpec ties to the code and tests. Use the tools of the \`starspec\` MCP server, or the commands beside them. ${describeShellCommand(invocation)}

1. Before you change behaviour, call \`get_context\` with a ref, a code \`path[:line]\` or the task in words (\`starspec context\`). With no task, call \`get_next\` (\`starspec next\`).
2. If the behaviour is to differ from the spec, change the spec too, and run \`starspec check\`.
3. Mark the code and the tests of a requirement with a comment: \`// @spec feature/id#requirement\`.
4. After the change, call \`get_affected\` (\`starspec affected\`), and run the tests that it lists. If it has \`unmarked\` files, run all tests.
5. Finish with \`starspec trace --gate <ref…> --report <JUnit file>\`.

The \`starspec\` skill and \`get_instructions("starspec/help")\` have the rest.
`;
}

export function renderSkill(invocation: Invocation): string {
  return `---
name: starspec
description: Keeps code, tests and the product spec in step with StarSpec. Use it when implementing or changing a feature, fixing a bug, choosing what to work on, writing requirements, or when starspec check or the trace gate fails.
---

# Working with StarSpec

The spec says what the product must do. A ref names a part of it, as in \`feature/id#requirement\`. The tools below are those of the \`starspec\` MCP server. ${describeShellCommand(invocation)}

## The loop

1. **Pick.** With no task, \`get_next()\` lists the open work, most urgent first (\`starspec next\`).
2. **Read.** \`get_context(id)\` takes a ref, a code \`path[:line]\` or the task in words, and gives the requirements, criteria and rules that apply (\`starspec context <id>\`). If it says that it is guessing, confirm with \`search\`.
3. **Specify.** If the behaviour is new or differs from the spec, edit the spec first. \`get_impact(id)\` shows what depends on a part. Then run \`starspec check\`.
4. **Build.** Put a comment such as \`// @spec feature/id#requirement\` directly above the code and above each test. A test of one criterion names it as \`#requirement/criterion\`.
5. **Test.** \`get_affected()\` gives the requirements that your change touches, the tests to run, and the changed files that no requirement claims (\`starspec affected [rev]\`). Run those tests with a JUnit or TRX reporter. It cannot see every call, so run all tests before you finish.
6. **Gate.** Run \`starspec trace --gate <ref…> --report <file>\` with the affected refs. \`get_trace(id)\` shows a requirement's state, code and tests, and \`get_system_status()\` shows every problem.
7. **Accept.** Once you have compared a new or stale requirement with its code and tests, run \`starspec accept <ref> --report <file>\`, and commit \`starspec.lock\`.

## Rules

- Do not reword a requirement, remove a marker or accept unread changes just to pass the gate. If the spec seems wrong, tell the user.
- Do not edit \`starspec.lock\` by hand.
- Change an id with \`starspec rename <ref> <new id>\`, which also updates references, markers and the lock.

## Guides

Read one with \`get_instructions(path)\`, or with \`starspec get <path>\`.

- \`starspec/workflows/specify-existing-code\`: the code is there, and its spec is not.
- \`starspec/workflows/create-feature\`: a new feature needs a spec.
- \`starspec/workflows/fix-bug\`: the product does the wrong thing.
- \`starspec/workflows/pass-gate\`: the gate fails.
- \`starspec/all-guides\`: the index of all guides.
`;
}
