/** A `surface` tag with its wireframe in a fence. The first line of Pug is its third. */
export function surface(id: string, pug: string, attributes = ''): string {
  const open = ['{% surface', `id="${id}"`, attributes, '%}'].filter(Boolean).join(' ');
  return `${open}\n\`\`\`pug\n${pug}\n\`\`\`\n{% /surface %}\n`;
}

/** A prototype of these clicks, each written `from target`, with any more attributes after them. */
export function prototype(start: string, ...clicks: string[]): string {
  const tags = clicks.map((click) => {
    const [from, target, ...more] = click.split(' ');
    return `{% clickable from="${from}" target="${target}" ${more.join(' ')} /%}\n`;
  });
  return `{% interactions id="demo" start="${start}" %}\n${tags.join('')}{% /interactions %}\n`;
}
