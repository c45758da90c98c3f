// Defines the theme and viewport selectors in the header. Each stores its choice on the root
// element, where CSS reads it.
type SelectOptions = ReadonlyMap<string, string>;

const VIEWPORTS: SelectOptions = new Map([
  ['auto', 'Auto'],
  ['xxs', 'XXS 320'],
  ['xs', 'XS 375'],
  ['sm', 'SM 640'],
  ['md', 'MD 768'],
  ['lg', 'LG 1024'],
  ['xl', 'XL 1280'],
  ['xxl', 'XXL 1536'],
]);

const THEMES: SelectOptions = new Map([
  ['sketch', 'Sketch'],
  ['material', 'Material'],
  ['ios', 'iOS'],
  ['tamagui', 'Tamagui'],
]);

function collectSelectors(sheet: CSSStyleSheet | CSSGroupingRule | null): string[] {
  try {
    return [...(sheet?.cssRules ?? [])].flatMap((rule) => {
      if (rule instanceof CSSStyleRule) return rule.selectorText;
      if (rule instanceof CSSImportRule) return collectSelectors(rule.styleSheet);
      return rule instanceof CSSGroupingRule ? collectSelectors(rule) : [];
    });
  } catch {
    // A sheet from another origin cannot be read.
    return [];
  }
}

/**
 * Returns the built-in themes, followed by every other theme that a style sheet has a selector for.
 */
function findThemes(): SelectOptions {
  const themes = new Map(THEMES);
  const selectors = [...document.styleSheets].flatMap(collectSelectors).join();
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

function createChoiceSelect(name: 'theme' | 'viewport', options: SelectOptions): HTMLSelectElement {
  const root = document.documentElement;
  const attribute = `data-wf-${name}`;
  const select = document.createElement('select');
  select.className = 'ss-select';
  select.title = select.ariaLabel = `Wireframe ${name}`;
  for (const [value, label] of options) select.add(new Option(label, value));
  // The stored choice may be a theme whose file has since been removed.
  if (!options.has(root.getAttribute(attribute) ?? '')) root.setAttribute(attribute, select.value);
  const syncSelect = (): void => void (select.value = root.getAttribute(attribute) ?? '');
  syncSelect();
  // The header and the phone menu each have a selector, and the two must stay in sync.
  onChoice(name, syncSelect);
  select.addEventListener('change', () => {
    root.setAttribute(attribute, select.value);
    try {
      localStorage.setItem(`starspec-wf-${name}`, select.value);
    } catch {
      // Without storage, the choice lasts only for this page.
    }
  });
  return select;
}

let themes: SelectOptions | undefined;

export class ThemeSelect extends HTMLElement {
  connectedCallback(): void {
    this.replaceChildren(createChoiceSelect('theme', (themes ??= findThemes())));
  }
}

export class ViewportSelect extends HTMLElement {
  connectedCallback(): void {
    this.replaceChildren(createChoiceSelect('viewport', VIEWPORTS));
  }
}
