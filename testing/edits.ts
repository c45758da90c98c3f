function nth(text: string, pattern: RegExp, pick: number, replace: () => string) {
  const chosen = pick % ([...text.matchAll(pattern)].length || 1);
  let index = 0;
  return text.replace(pattern, (match) => (index++ === chosen ? replace() : match));
}

/** Edits to a file of a spec. `pick` chooses the place, and undefined deletes the file. */
export const EDITS: ((text: string, pick: number) => string | undefined)[] = [
  (text) => text.replace(/^(title:|Feature:|#) /m, '$& New '),
  (text) => text.replace(/^status: .*/m, 'status: draft'),
  (text) => text.replace(/^(context|tags): .*\n/m, ''),
  (text, pick) => nth(text, /(?<=\{% \w+ )/g, pick, () => 'scope="agent" '),
  (text, pick) => nth(text, /(?<=(?:id|name|label)=")/g, pick, () => 'x'),
  (text, pick) => nth(text, /^\{% \w+ .*\/%\}$/gm, pick, () => ''),
  (text, pick) => nth(text, /(?<=^[A-Z]\w* )/gm, pick, () => 'quite '),
  () => undefined,
];
