// Turns a picture into an interactive viewer. An <img> cannot hold links, so the SVG is fetched and
// put in a shadow root, where its styles and ids cannot clash with the page's.

import { createHtmlElement } from '../create.js';
import { Viewport } from '../diagram/viewport.js';

const ICONS = {
  'Zoom out': 'M5 12h14',
  'Zoom in': 'M5 12h14M12 5v14',
  'Fit to view': 'M4 5v14M20 5v14M8 12h8M10 9l-3 3 3 3M14 9l3 3-3 3',
  'Full screen': 'M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5',
};

const ZOOM_STEP = 1.25;

function button(label: keyof typeof ICONS, onclick: () => void): HTMLButtonElement {
  const [icon, path] = ['svg', 'path'].map((name) =>
    document.createElementNS('http://www.w3.org/2000/svg', name),
  ) as [SVGElement, SVGElement];
  icon.setAttribute('viewBox', '0 0 24 24');
  icon.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', ICONS[label]);
  icon.append(path);
  const created = createHtmlElement('button', { type: 'button', title: label, onclick }, icon);
  created.setAttribute('aria-label', label);
  return created;
}

async function fetchSvg(url: string): Promise<SVGSVGElement | undefined> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return undefined;
  const { firstElementChild } = new DOMParser().parseFromString(
    await response.text(),
    'image/svg+xml',
  );
  return firstElementChild instanceof SVGSVGElement ? firstElementChild : undefined;
}

class Diagram extends HTMLElement {
  private readonly visibilityObserver = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      this.visibilityObserver.disconnect();
      void this.enhance();
    },
    { rootMargin: '1500px' },
  );

  connectedCallback(): void {
    this.visibilityObserver.observe(this);
  }

  disconnectedCallback(): void {
    this.visibilityObserver.disconnect();
  }

  /** If the drawing cannot be fetched, the picture stays as it is. */
  private async enhance(): Promise<void> {
    const canvas = this.querySelector<HTMLElement>('.ss-diagram-canvas');
    const picture = canvas?.querySelector('img');
    const svg = picture && (await fetchSvg(picture.src));
    if (!canvas || !picture || !svg) return;

    svg.setAttribute('role', svg.querySelector('a[href]') ? 'group' : 'img');
    svg.setAttribute('aria-label', picture.alt);
    canvas.tabIndex = 0;
    this.toggleAttribute('data-ready', true);
    const viewport = new Viewport(canvas, svg, () => this.hasAttribute('data-expanded'));
    this.addSource(svg.querySelector('metadata')?.textContent);

    const fullScreen = button('Full screen', () => expand(!this.hasAttribute('data-expanded')));
    const show = (expanded: boolean): void => {
      this.toggleAttribute('data-expanded', expanded);
      fullScreen.setAttribute('aria-pressed', String(expanded));
      viewport.reset();
    };
    // If the browser cannot show an element full screen, as on some phones, the diagram fills the
    // window instead.
    const expand = (expanded: boolean): void => {
      show(expanded);
      if (expanded) this.requestFullscreen?.().catch(() => undefined);
      else if (document.fullscreenElement === this) void document.exitFullscreen();
    };
    fullScreen.setAttribute('aria-pressed', 'false');
    this.addEventListener('fullscreenchange', () => show(document.fullscreenElement === this));
    canvas.addEventListener('click', (event) => {
      if (event.composedPath().some((target) => target instanceof SVGAElement)) expand(false);
    });

    const keys: Record<string, () => void> = {
      '+': () => viewport.zoom(ZOOM_STEP),
      '=': () => viewport.zoom(ZOOM_STEP),
      '-': () => viewport.zoom(1 / ZOOM_STEP),
      '0': () => viewport.fit(),
      Escape: () => expand(false),
    };
    this.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (!ctrlKey && !metaKey) keys[key]?.();
    });
    canvas.before(
      createHtmlElement(
        'div',
        { className: 'ss-diagram-tools not-content' },
        button('Zoom out', () => viewport.zoom(1 / ZOOM_STEP)),
        button('Zoom in', () => viewport.zoom(ZOOM_STEP)),
        button('Fit to view', () => viewport.fit()),
        fullScreen,
      ),
    );
  }

  /** A generated SVG embeds its own source, so the page does not have to include it. */
  private addSource(source: string | null | undefined): void {
    if (!source || this.querySelector('.ss-diagram-source')) return;
    const listing = createHtmlElement('pre', { tabIndex: 0 }, source);
    this.append(
      createHtmlElement(
        'details',
        { className: 'ss-diagram-source' },
        createHtmlElement('summary', {}, 'Source'),
        listing,
      ),
    );
  }
}

if (!customElements.get('ss-diagram')) customElements.define('ss-diagram', Diagram);
