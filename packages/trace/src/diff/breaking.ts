// Decides which changes to an API break the programs that use it. Each `explain` function returns
// the reason, or undefined if nothing breaks.
import type { DiffUnit } from './unit.js';

export interface FieldChange {
  name: string;
  before?: string | undefined;
  after?: string | undefined;
}

const isSent = ({ role }: DiffUnit): boolean => role === 'input' || role === 'shared';
const isReceived = ({ role }: DiffUnit): boolean => role === 'output' || role === 'shared';

export function explainBreakingAddition(unit: DiffUnit): string | undefined {
  const required = isSent(unit) && unit.facts.get('required') === 'true';
  return required ? 'Callers do not send this required property yet.' : undefined;
}

export function explainBreakingRemoval(unit: DiffUnit): string | undefined {
  // Callers do not know a schema by name. Its removal shows up in the types of the items that use
  // it.
  if (unit.kind === 'schema') return undefined;
  return unit.role && `Whatever uses this ${unit.kind} has to stop.`;
}

export function explainBreakingRename(unit: DiffUnit): string | undefined {
  // Callers identify a contract's operation by its route, and an error by its code.
  if (unit.facts.has('route') || unit.kind === 'error' || unit.kind === 'schema') return undefined;
  return unit.role && 'Callers still use the old name.';
}

function explainBreakingField(
  unit: DiffUnit,
  { name, before, after }: FieldChange,
): string | undefined {
  if (name === 'required' && isSent(unit) && after === 'true') return 'It is now required.';
  if (name === 'required' && isReceived(unit) && before === 'true') return 'It may now be absent.';
  if (name === 'idempotent' && before === 'true') return 'It is no longer safe to repeat.';
  if (name === 'type' && unit.role === 'endpoint')
    return after === 'write' ? 'It now writes.' : undefined;
  if (name === 'enum' && isSent(unit) && after) {
    const allowed = new Set(after.split(', '));
    const kept = before?.split(', ').every((value) => allowed.has(value));
    return kept ? undefined : 'It accepts fewer values.';
  }
  const replaced = before !== undefined && after !== undefined;
  return replaced && ['type', 'code', 'route', 'in'].includes(name)
    ? `Callers rely on its ${name === 'in' ? 'place' : name}.`
    : undefined;
}

export function explainBreakingChange(
  unit: DiffUnit,
  fields: readonly FieldChange[],
): string | undefined {
  if (!unit.role) return undefined;
  return fields.flatMap((field) => explainBreakingField(unit, field) ?? []).join(' ') || undefined;
}
