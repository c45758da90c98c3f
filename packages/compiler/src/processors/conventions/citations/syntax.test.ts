import { expect, test } from 'vitest';
import { createKiroSyntax } from './kiro-syntax.js';
import { specKitSyntax } from './spec-kit-syntax.js';

test.each([
  ['FR-001–FR-003', 'FR-001 FR-002 FR-003'],
  ['FR-001–003', 'FR-001 FR-002 FR-003'],
  ['FR-001..FR-003', 'FR-001 FR-002 FR-003'],
  ['FR-009 through FR-011', 'FR-009 FR-010 FR-011'],
  ['FR-001/002, 004', 'FR-001 FR-002 FR-004'],
  ['見FR-019、SC-008。', 'FR-019 SC-008'],
  ['@req FR-011b (NFR-2)', 'FR-011b NFR-2'],
  ['FR-003, 200 ms and FR-3, 5 times', 'FR-003 FR-3'],
  ['fr-FR-001x2 CFR-21 ISC-1 feature/a#FR-001', ''],
])('spec-kit: %s', (text, ids) => {
  const citations = specKitSyntax.findCitations(text);
  expect(citations.map(({ id }) => id).join(' ')).toBe(ids);
  for (const { offset, written } of citations) expect(text.startsWith(written, offset)).toBe(true);
});

test.each([
  ['_Requirements: 1.2, 3.1_', '1.2 3.1'],
  ['**Validates: Requirements 1.1–1.3, and 4**', '1.1 1.2 1.3 4'],
  ['(Req 1.1-3)', '1.1 1.2 1.3'],
  ['Requirements: 1.1 (the form), 2.2', '1.1 2.2'],
  ['検証: 要件1.1, 要件2.2（一部）', '1.1 2.2'],
  ['_Requisitos: 2.1_', '2.1'],
  ['Requirement 3.1, 5 retries', '3.1'],
  ['PCI DSS Requirement 1.1, Requirements: 8 GB, requirements 2.0 of PCI', ''],
  ['requirements: 3, req1, req.2, Req 200, Requirements 1.2.3, requirements = 1.5', ''],
])('Kiro: %s', (text, ids) => {
  const citations = createKiroSyntax(['要件', 'Requisito']).findCitations(text);
  expect(citations.map(({ id }) => id).join(' ')).toBe(ids);
  for (const { offset, written } of citations) expect(text.startsWith(written, offset)).toBe(true);
});
