// Turns a picture into a viewer. An <img> cannot hold links, so the SVG is fetched and put in a
// shadow root, where its styles and ids cannot meet the page's.

const ICONS = {
  'Zoom out': 'M5 12h14',
  'Zoom in': 'M5 12h14M12 5v14',
  'Fit to view': 'M4 5v14M20 5v14M8 12h8M10 9l-3 3 3 3M14 9l3 3-3 3',
  'Full screen': 'M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5',
};

const SHADOW_CSS = `
  :host > svg { display: block; width: 100%; height: auto }
  a { cursor: pointer; outline-offset: 3px }
  a[href]:is(:hover, :focus-visible) :is(rect, path):not([stroke='none']) { stroke-width: 2 }`;

const ZOOM_STEP = 1.25;
const MIN_SCALE = 0.05;
const MAX_SCALE = 4;

/** Below this its words are too small to read, so at first it scrolls instead. */
const LEGIBLE_SCALE = 0.6;

function element<K extends keyof HTMLElementTagNameMap>(
  name: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const created = Object.assign(document.createElement(name), properties);
  created.append(...children);
  return created;
}

function button(label: keyof typeof ICONS, onclick: () => void): HTMLButtonElement {
  const [icon, path] = ['svg', 'path'].map((name) =>
    document.createElementNS('http://www.w3.org/2000/svg', name),
  ) as [SVGElement, SVGElement];
  icon.setAttribute('viewBox', '0 0 24 24');
  icon.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', ICONS[label]);
  icon.append(path);
  const created = element('button', { type: 'button', title: label, onclick }, icon);
  created.setAttribute('aria-label', label);
  return created;
}

async function load(url: string): Promise<SVGSVGElement | undefined> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return undefined;
  const { firstElementChild } = new DOMParser().parseFromString(
    await response.text(),
    'image/svg+xml',
  );
  return firstElementChild instanceof SVGSVGElement ? firstElementChild : undefined;
}

/** Zooms and pans one drawing inside a scrolling canvas. */
class Viewport {
  private readonly stage = element('div', { className: 'ss-diagram-stage' });
  private readonly size: DOMRect;
  private scale = 1;
  /** Until the reader zooms, the drawing follows the canvas's size. */
  private zoomed = false;

  constructor(
    private readonly canvas: HTMLElement,
    svg: SVGSVGElement,
    private readonly isExpanded: () => boolean,
  ) {
    this.size = svg.viewBox.baseVal;
    this.stage.attachShadow({ mode: 'open' }).append(element('style', {}, SHADOW_CSS), svg);
    canvas.replaceChildren(this.stage);
    this.reset();
    this.centre();
    new ResizeObserver(() => this.zoomed || requestAnimationFrame(() => this.reset())).observe(
      canvas,
    );
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener('pointerdown', (event) => this.onDrag(event));
  }

  /** Back to the first view. */
  reset(): void {
    this.zoomed = false;
    this.canvas.style.removeProperty('height');
    const whole = this.fittingScale();
    this.setScale(this.isExpanded() ? whole : Math.max(whole, LEGIBLE_SCALE));
  }

  fit(): void {
    this.zoom(this.fittingScale() / this.scale);
  }

  /** Zooms about a point of the window; the middle of the canvas by default. */
  zoom(factor: number, x?: number, y?: number): void {
    const frame = this.canvas.getBoundingClientRect();
    // The page below must not jump as the drawing grows.
    if (!this.isExpanded()) this.canvas.style.height = `${frame.height}px`;
    const point = { x: x ?? frame.x + frame.width / 2, y: y ?? frame.y + frame.height / 2 };
    const before = this.stage.getBoundingClientRect();
    this.zoomed = true;
    this.setScale(this.scale * factor);
    const after = this.stage.getBoundingClientRect();
    const grown = after.width / before.width;
    this.canvas.scrollBy(
      after.x + (point.x - before.x) * grown - point.x,
      after.y + (point.y - before.y) * grown - point.y,
    );
  }

  private centre(): void {
    // A drawing that runs downwards has its start near the middle, and a wide one at the left.
    const spare = this.canvas.scrollWidth - this.canvas.clientWidth;
    this.canvas.scrollLeft = this.size.width < 2 * this.size.height ? spare / 2 : 0;
  }

  private fittingScale(): number {
    const padding = 2 * parseFloat(getComputedStyle(this.canvas).paddingLeft) + 1;
    const across = (this.canvas.clientWidth - padding) / this.size.width;
    const down = (this.canvas.clientHeight - padding) / this.size.height;
    return this.isExpanded() ? Math.min(across, down, 1.75) : Math.min(across, 1);
  }

  private setScale(scale: number): void {
    this.scale = Math.min(MAX_SCALE, Math.max(MIN_SCALE, scale));
    this.stage.style.width = `${this.size.width * this.scale}px`;
  }

  /** A pinch on a trackpad arrives as a wheel with Ctrl held. */
  private onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom(
      Math.exp(Math.max(-0.3, Math.min(0.3, -event.deltaY / 100))),
      event.clientX,
      event.clientY,
    );
  }

  /** Fingers scroll it by themselves, and a press on a link stays a click. */
  private onDrag(start: PointerEvent): void {
    const onLink = start.composedPath().some((target) => target instanceof SVGAElement);
    if (start.pointerType !== 'mouse' || start.button !== 0 || onLink) return;
    const { canvas } = this;
    const { scrollLeft, scrollTop } = canvas;
    const drag = new AbortController();
    const move = ({ clientX, clientY }: PointerEvent): void =>
      canvas.scrollTo(scrollLeft + start.clientX - clientX, scrollTop + start.clientY - clientY);
    if (
      start.target === canvas &&
      (start.offsetX >= canvas.clientWidth || start.offsetY >= canvas.clientHeight)
    )
      return;
    addEventListener('pointermove', move, { signal: drag.signal });
    addEventListener('pointerup', () => drag.abort(), { signal: drag.signal });
  }
}

class Diagram extends HTMLElement {
  private readonly nearby = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      this.nearby.disconnect();
      void this.enhance();
    },
    { rootMargin: '1500px' },
  );

  connectedCallback(): void {
    this.nearby.observe(this);
  }

  disconnectedCallback(): void {
    this.nearby.disconnect();
  }

  /** If the drawing cannot be fetched, the picture stays as it is. */
  private async enhance(): Promise<void> {
    const canvas = this.querySelector<HTMLElement>('.ss-diagram-canvas');
    const picture = canvas?.querySelector('img');
    const svg = picture && (await load(picture.src));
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
    // Where the browser has no full screen for elements, as on a phone, it fills the window.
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
      element(
        'div',
        { className: 'ss-diagram-tools not-content' },
        button('Zoom out', () => viewport.zoom(1 / ZOOM_STEP)),
        button('Zoom in', () => viewport.zoom(ZOOM_STEP)),
        button('Fit to view', () => viewport.fit()),
        fullScreen,
      ),
    );
  }

  /** A generated drawing carries its own source, which keeps that out of the page. */
  private addSource(source: string | null | undefined): void {
    if (!source || this.querySelector('.ss-diagram-source')) return;
    const listing = element('pre', { tabIndex: 0 }, source);
    this.append(
      element(
        'details',
        { className: 'ss-diagram-source' },
        element('summary', {}, 'Source'),
        listing,
      ),
    );
  }
}

if (!customElements.get('ss-diagram')) customElements.define('ss-diagram', Diagram);
