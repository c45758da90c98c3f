// Decides which changes to an API break the programs that use it. Each `explain` function returns
// the reason, or undefined if nothing breaks.
import type { FieldChange } from '@starspec/compiler/core';
import type { DiffUnit } from './unit.js';

const isSent = ({ role }: DiffUnit): boolean => role === 'sent' || role === 'shared';
const isReceived = ({ role }: DiffUnit): boolean => role === 'received' || role === 'shared';

export function explainBreakingAddition(unit: DiffUnit): string | undefined {
  const required = isSent(unit) && unit.facts.get('required') === 'true';
  return required ? 'Callers do not send this required property yet.' : undefined;
}

export function explainBreakingRemoval(unit: DiffUnit): string | undefined {
  // Callers do not know a type by name. Its removal shows up in the items that use it.
  if (unit.typeName !== undefined) return undefined;
  return unit.role && `Whatever uses this ${unit.kind} has to stop.`;
}

export function explainBreakingRename(unit: DiffUnit): string | undefined {
  if (unit.safeToRename || unit.address || unit.typeName !== undefined) return undefined;
  return unit.role && 'Callers still use the old name.';
}

function explainBreakingField(unit: DiffUnit, field: FieldChange): string | undefined {
  const own = unit.explainBreak?.(field, unit.role);
  if (own || field.name !== 'required') return own;
  if (isSent(unit) && field.after === 'true') return 'It is now required.';
  return isReceived(unit) && field.before === 'true' ? 'It may now be absent.' : undefined;
}

export function explainBreakingChange(
  unit: DiffUnit,
  fields: readonly FieldChange[],
): string | undefined {
  return fields.flatMap((field) => explainBreakingField(unit, field) ?? []).join(' ') || undefined;
}
