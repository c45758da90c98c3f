import { createHtmlElement } from '../create.js';

const SHADOW_CSS = `
  :host > svg { display: block; width: 100%; height: auto }
  a { cursor: pointer; outline-offset: 3px }
  a[href]:is(:hover, :focus-visible) :is(rect, path):not([stroke='none']) { stroke-width: 2 }`;

const MIN_SCALE = 0.05;
const MAX_SCALE = 4;

/**
 * Below this scale the text is too small to read, so a larger drawing starts at this scale and
 * scrolls.
 */
const LEGIBLE_SCALE = 0.6;

/** Zooms and pans one drawing inside a scrolling canvas. */
export class Viewport {
  private readonly stage = createHtmlElement('div', { className: 'ss-diagram-stage' });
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
    this.stage
      .attachShadow({ mode: 'open' })
      .append(createHtmlElement('style', {}, SHADOW_CSS), svg);
    canvas.replaceChildren(this.stage);
    this.reset();
    this.centre();
    new ResizeObserver(() => this.zoomed || requestAnimationFrame(() => this.reset())).observe(
      canvas,
    );
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener('pointerdown', (event) => this.onDrag(event));
  }

  /** Restores the initial view. */
  reset(): void {
    this.zoomed = false;
    this.canvas.style.removeProperty('height');
    const whole = this.getFittingScale();
    this.setScale(this.isExpanded() ? whole : Math.max(whole, LEGIBLE_SCALE));
  }

  fit(): void {
    this.zoom(this.getFittingScale() / this.scale);
  }

  /** Zooms around a point in the window, which is the middle of the canvas by default. */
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
    // A top-down drawing starts near the middle, and a wide one starts at the left.
    const overflow = this.canvas.scrollWidth - this.canvas.clientWidth;
    this.canvas.scrollLeft = this.size.width < 2 * this.size.height ? overflow / 2 : 0;
  }

  private getFittingScale(): number {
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

  /**
   * Only the mouse drags. Touch scrolls the canvas natively, and a press on a link stays a click.
   */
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
