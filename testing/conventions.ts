// A small project in each convention, for a bakery's ordering app.

export const OPENSPEC = {
  'openspec/project.md': '# Bakery\n\nOrders are baked overnight.\n',
  'openspec/AGENTS.md': '# How to use the tool\n',
  'openspec/config.yaml': 'schema: spec-driven\n',
  'openspec/specs/orders/spec.md': `# Orders

## Purpose

Customers order bread for the next morning.

## Requirements

### Requirement: Order before CutOff
The shop SHALL refuse an order after 20:00.

#### Scenario: Late order
- **WHEN** a customer orders at 20:05
- **THEN** the order is refused

#### Scenario: Early order
- WHEN a customer orders at 19:55
- THEN the order is taken

### Requirement: Cancel an order
The shop SHOULD let a customer cancel.
`,
  'openspec/changes/later-cutoff/proposal.md':
    '## Why\n\nCommuters come home late.\n\n## What Changes\n\n- See [the design](design.md#ovens).\n',
  'openspec/changes/later-cutoff/design.md':
    '## Ovens\n\nThey start at midnight.\n\n## Open Questions\n\n- Who locks up?\n',
  'openspec/changes/later-cutoff/tasks.md':
    '## 1. Shop\n\n- [x] 1.1 Move the cut-off\n- [ ] 1.2 Tell the bakers\n',
  'openspec/changes/later-cutoff/specs/orders/spec.md': `## MODIFIED Requirements

### Requirement: Order before CutOff
The shop SHALL refuse an order after 22:00.

## ADDED Requirements

### Requirement: Evening reminder
The shop SHALL remind regulars at 21:00.
`,
  'openspec/changes/archive/2026-01-05-first/specs/orders/spec.md':
    '## ADDED Requirements\n\n### Requirement: Order by fax\nThe shop SHALL take faxes.\n',
};

export const SPEC_KIT = {
  '.specify/memory/constitution.md':
    '# Bakery Constitution\n\n## Core Principles\n\n### I. Fresh first\n\nNothing is sold a day old.\n',
  'specs/001-basket/spec.md': `# Feature Specification: Basket

**Status**: Done

### User Story 1 - Fill a basket (Priority: P1)

A customer picks loaves.

**Acceptance Scenarios**:

1. **Given** an empty basket, **When** a loaf is added, **Then** it holds one
2. **Given** a loaf, **When** it is removed, **Then** none is left

## Requirements

- **FR-001**: The basket MUST hold loaves.
- **FR-002**: The basket MUST expire [NEEDS CLARIFICATION: after how long?].
- **FR-003**: The basket MUST show allergens.

## Success Criteria

- **SC-001**: Filling it takes a minute.
`,
  'specs/001-basket/plan.md': '# Implementation Plan: Basket\n\nA cookie meets FR-002.\n',
  'specs/001-basket/research.md': '# Research\n\nCookies last.\n',
  'specs/001-basket/tasks.md': `# Tasks: Basket

- [x] T001 [P] [US1] Keep loaves in \`src/basket.js\` (FR-001)
- [ ] T002 [US1] Expire baskets in \`src/expiry.js\` (FR-002)
`,
  'specs/001-basket/contracts/api.yaml': 'openapi: 3.1.0\ninfo:\n  title: Basket API\npaths: {}\n',
  'specs/002-payment/spec.md': `# Feature Specification: Payment

**Status**: Draft

- **FR-001**: A card MUST be charged at pickup.
- **FR-002**: A receipt MUST be printed.
- **NFR-001**: Charging MUST take under a second.
`,
  'specs/002-payment/tasks.md': '- [X] T001 Charge cards in `src/charge.js`\n',
  'specs/002-payment/contracts/api.yaml':
    'openapi: 3.1.0\ninfo:\n  title: Payment API\npaths: {}\n',
};

export const KIRO = {
  '.kiro/steering/product.md': '# Product\n\nA bakery.\n',
  '.kiro/specs/pickup/requirements.md': `# Requirements Document

## Introduction

Customers collect their bread.

## Requirements

### Requirement 1: Lockers

**User Story:** As a commuter, I want a locker.

#### Acceptance Criteria

1. WHEN an order is baked THEN the shop SHALL assign a locker
2. A code opens the locker once

### Requirement 2: Leftovers

#### Acceptance Criteria

1. IF bread is left at noon THEN the shop SHALL donate it
`,
  '.kiro/specs/pickup/design.md': '# Design Document\n\n**Validates: Requirements 1.1, 1.2**\n',
  '.kiro/specs/pickup/tasks.md': `# Implementation Plan

- [x] 1. Lockers
  - [x] 1.1 Assign them in src/lockers.js
    - _Requirements: 1.1, 1.2_
  - [ ]* 1.2 Write a property test
    - _Requirements: 1.2_
- [-] 2. Donate
  - _Requirements: 2_
`,
  '.kiro/specs/stamps/requirements.md': `# 要件定義書

## 要件

### 要件1: スタンプ

#### 受入基準

1. 購入ごとにスタンプを押す
2. 十個で一斤を無料にする
`,
  '.kiro/specs/stamps/tasks.md': '- [x] 1. スタンプを作る\n  - _要件: 1.1–1.2_\n',
};

export const ADRS = {
  'doc/adr/0001-use-paper.md':
    '# 1. Use paper\n\nDate: 2025-03-01\n\n## Status\n\nSuperseded by [2. Use SQLite](0002-use-sqlite.md)\n\n## Decision\n\nOrders go in a book.\n',
  'doc/adr/0002-use-sqlite.md': '# 2. Use SQLite\n\n## Status\n\nAccepted\n',
};

export const CUCUMBER = {
  'features/counter/pay.feature':
    '@slow\nFeature: Pay at the counter\n  Scenario: Cash\n    Given a loaf\n',
  'features/web/pay.feature': 'Feature: Pay online\n  Scenario: Card\n    Given a basket\n',
};

export const ALL_CONVENTIONS = { ...OPENSPEC, ...SPEC_KIT, ...KIRO, ...ADRS, ...CUCUMBER };
