/** A command as its `--help` shows it, less the names of values and the prose. */
export interface Usage {
  /** Each is `<>` or `[]`, with `...` inside if it takes several words. */
  arguments: string[];
  flags: Record<string, { value: string; choices?: string[]; default?: string }>;
}

const shapeOf = (placeholder: string) => placeholder.replace(/[\w-]+/, '');

export function usageIn(help: string): Usage {
  const placeholders = /^Usage:.*/m.exec(help)?.[0].match(/<\S+>|\[\S+\]/g) ?? [];
  const flags: Usage['flags'] = {};
  for (const line of help.replace(/\n {3,}(?=[^\s-])/g, ' ').split('\n')) {
    const [, names, value = '', text = ''] =
      /^ +((?:-\w, )?--[\w-]+)(?: ([<[]\S+))?(.*)/.exec(line) ?? [];
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(text)?.[1]?.match(/[^", ]+/g);
    for (const name of names?.split(', ') ?? []) {
      flags[name] = {
        value: shapeOf(value),
        choices: choices ?? undefined,
        default: /default: "?([^\s",)]+)/.exec(text)?.[1],
      };
    }
  }
  return { arguments: placeholders.filter((word) => word !== '[options]').map(shapeOf), flags };
}
