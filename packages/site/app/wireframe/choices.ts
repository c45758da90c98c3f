// The two selectors in the header. Each keeps its choice on the root element, where CSS reads it.
type Options = ReadonlyMap<string, string>;

const VIEWPORTS: Options = new Map([
  ['auto', 'Auto'],
  ['xxs', 'XXS 320'],
  ['xs', 'XS 375'],
  ['sm', 'SM 640'],
  ['md', 'MD 768'],
  ['lg', 'LG 1024'],
  ['xl', 'XL 1280'],
  ['xxl', 'XXL 1536'],
]);

const THEMES: Options = new Map([
  ['sketch', 'Sketch'],
  ['material', 'Material'],
  ['ios', 'iOS'],
  ['tamagui', 'Tamagui'],
]);

function selectorsIn(sheet: CSSStyleSheet | CSSGroupingRule | null): string[] {
  try {
    return [...(sheet?.cssRules ?? [])].flatMap((rule) => {
      if (rule instanceof CSSStyleRule) return rule.selectorText;
      if (rule instanceof CSSImportRule) return selectorsIn(rule.styleSheet);
      return rule instanceof CSSGroupingRule ? selectorsIn(rule) : [];
    });
  } catch {
    // A sheet from another origin cannot be read.
    return [];
  }
}

/** The built-in themes, then every other name that a style sheet selects. */
function findThemes(): Options {
  const themes = new Map(THEMES);
  const selectors = [...document.styleSheets].flatMap(selectorsIn).join();
  for (const [, name = ''] of selectors.matchAll(/\[data-wf-theme="([^"]+)"\]/g)) {
    const words = name.replaceAll('-', ' ');
    if (!themes.has(name)) themes.set(name, words.charAt(0).toUpperCase() + words.slice(1));
  }
  return themes;
}

/** Calls back when the reader makes another choice. */
export function onChoice(name: 'theme' | 'viewport', callback: () => void): void {
  const attributeFilter = [`data-wf-${name}`];
  new MutationObserver(callback).observe(document.documentElement, { attributeFilter });
}

function choice(name: 'theme' | 'viewport', options: Options): HTMLSelectElement {
  const root = document.documentElement;
  const attribute = `data-wf-${name}`;
  const select = document.createElement('select');
  select.className = 'ss-select';
  select.title = select.ariaLabel = `Wireframe ${name}`;
  for (const [value, label] of options) select.add(new Option(label, value));
  // What was remembered may be a theme whose file has since gone.
  if (!options.has(root.getAttribute(attribute) ?? '')) root.setAttribute(attribute, select.value);
  const follow = (): void => void (select.value = root.getAttribute(attribute) ?? '');
  follow();
  // The header and the phone menu each have a selector.
  onChoice(name, follow);
  select.addEventListener('change', () => {
    root.setAttribute(attribute, select.value);
    try {
      localStorage.setItem(`starspec-wf-${name}`, select.value);
    } catch {
      // Where storage is off, the choice lasts for this page.
    }
  });
  return select;
}

let themes: Options | undefined;

export class ThemeSelect extends HTMLElement {
  connectedCallback(): void {
    this.replaceChildren(choice('theme', (themes ??= findThemes())));
  }
}

export class ViewportSelect extends HTMLElement {
  connectedCallback(): void {
    this.replaceChildren(choice('viewport', VIEWPORTS));
  }
}
