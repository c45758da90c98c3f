import { expect, test } from 'vitest';
import { loadCitingProject } from './cited-tasks.js';

const project = await loadCitingProject('ferry', {
  '.kiro/specs/berths/requirements.md':
    '### Requirement 1: Mooring\n\n1. A boat SHALL get a berth.\n2. It SHALL pay.\n\n### Requirement 2: Radio\n\n1. Calls SHALL be logged.\n',
  '.kiro/specs/berths/tasks.md':
    '- [ ] 1. Build the jetty\n  - Use oak\n  - _Requirements: 1, 2.1 (logging)_\n- [ ] 2. Rest\n',
  'specs/001-tickets/spec.md':
    '# Tickets\n\n- **FR-001**: It MUST print.\n- **FR-002**: It MUST scan.\n',
  'specs/001-tickets/tasks.md': '- [ ] T001 Buy a printer (FR-001/002) today\n',
});

test('makes a question of each task that cites', () => {
  expect(project.tasks).toEqual([
    {
      ref: 'feature/001-tickets#t001',
      query: expect.stringMatching(/^Buy a printer \( +\) today$/),
      folder: 'specs/001-tickets/',
      requirements: ['feature/001-tickets#fr-001', 'feature/001-tickets#fr-002'],
      criteria: ['It MUST print.', 'It MUST scan.'],
    },
    {
      ref: 'feature/berths#task-1',
      query: 'Build the jetty',
      folder: '.kiro/specs/berths/',
      requirements: ['feature/berths#1', 'feature/berths#2'],
      criteria: ['A boat SHALL get a berth.', 'It SHALL pay.', 'Calls SHALL be logged.'],
    },
  ]);
});

test('hides the citations in one copy, and the tasks in another', () => {
  const [whole, uncited, bare] = [
    project.whole,
    project.withoutCitations,
    project.withoutTasks,
  ].map((library) => JSON.stringify(library.bundle('feature/berths')));
  expect(whole).toContain('logging');
  expect(uncited).toContain('oak');
  expect(uncited).not.toContain('logging');
  expect(bare).not.toContain('oak');
});
