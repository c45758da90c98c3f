import type { ApiRole, FieldChange } from '../../core/diff.js';

/** Returns why a change to a field of a contract breaks callers, or undefined if it does not. */
export function explainContractBreak(
  { name, before, after }: FieldChange,
  role: ApiRole | undefined,
): string | undefined {
  if (!role) return undefined;
  if (name === 'idempotent' && before === 'true') return 'It is no longer safe to repeat.';
  if (name === 'type' && role === 'called') return after === 'write' ? 'It now writes.' : undefined;
  if (name === 'enum' && (role === 'sent' || role === 'shared') && after) {
    const allowed = new Set(after.split(', '));
    const kept = before?.split(', ').every((value) => allowed.has(value));
    return kept ? undefined : 'It accepts fewer values.';
  }
  const replaced = before !== undefined && after !== undefined;
  return replaced && ['type', 'code', 'route', 'in'].includes(name)
    ? `Callers rely on its ${name === 'in' ? 'place' : name}.`
    : undefined;
}
