// Shows slides one at a time. Without this script they form a strip that scrolls sideways.

import { createHtmlElement } from '../create.js';

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

function button(kind: string, label: string, onActivate: () => void): HTMLButtonElement {
  const className = `ss-carousel-${kind}`;
  return createHtmlElement('button', {
    className,
    type: 'button',
    ariaLabel: label,
    onclick: onActivate,
  });
}

class Carousel extends HTMLElement {
  private slides: HTMLElement[] = [];
  private dots: HTMLButtonElement[] = [];
  private index = 0;
  private playing = false;
  private hovered = false;
  private timer: number | undefined;
  private readonly previous = button('previous', 'Previous slide', () => this.step(-1));
  private readonly next = button('next', 'Next slide', () => this.step(1));
  private readonly toggle = button('toggle', 'Play', () => this.play(!this.playing));
  private readonly status = createHtmlElement('span', { className: 'sr-only' });

  private get loops(): boolean {
    return this.dataset.loop !== 'false';
  }

  connectedCallback(): void {
    const track = this.querySelector<HTMLElement>(':scope > .ss-slides');
    if (!track || this.slides.length > 0) return;
    this.slides = [...track.querySelectorAll<HTMLElement>(':scope > .ss-slide')];
    this.toggleAttribute('data-ready', true);
    if (this.slides.length < 2) return track.removeAttribute('tabindex');

    const autoplay = this.dataset.autoplay === 'true';
    this.dots = this.slides.map((slide, index) =>
      button('dot', `Slide ${slide.ariaLabel}`, () => this.choose(index)),
    );
    const dots = createHtmlElement('div', { className: 'ss-carousel-dots' });
    dots.append(...this.dots);
    const controls = createHtmlElement('div', { className: 'ss-carousel-controls not-content' });
    controls.append(
      dots,
      ...(autoplay ? [this.toggle] : []),
      this.previous,
      this.next,
      this.status,
    );
    this.status.role = 'status';
    this.append(controls);

    this.listen(track);
    this.show(0);
    this.play(autoplay && !reducedMotion.matches);
    this.showLinked();
  }

  disconnectedCallback(): void {
    clearTimeout(this.timer);
  }

  private listen(track: HTMLElement): void {
    this.addEventListener('keydown', (event) => this.onKey(event));
    // Autoplay stops on focus and pauses on hover, so that a slide does not change while someone
    // reads or navigates.
    this.addEventListener('focusin', ({ target }) => target !== this.toggle && this.play(false));
    for (const type of ['pointerenter', 'pointerleave']) {
      track.addEventListener(type, () => {
        this.hovered = type === 'pointerenter';
        this.schedule();
      });
    }
    let startX = 0;
    track.addEventListener('pointerdown', ({ clientX }) => (startX = clientX));
    track.addEventListener('pointerup', ({ clientX, pointerType }) => {
      const swiped = pointerType === 'touch' && Math.abs(clientX - startX) > 40;
      if (swiped) this.step(clientX < startX ? 1 : -1);
    });
    reducedMotion.addEventListener('change', ({ matches }) => matches && this.play(false));
    addEventListener('hashchange', () => this.showLinked());
  }

  private onKey(event: KeyboardEvent): void {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    // Media players, code blocks and tables need the arrow keys themselves.
    const inside = (event.target as Element).closest('audio, video, pre, table, ss-carousel');
    const action = {
      ArrowLeft: () => this.step(-1),
      ArrowRight: () => this.step(1),
      Home: () => this.choose(0),
      End: () => this.choose(this.slides.length - 1),
    }[event.key];
    if (!action || modified || inside !== this) return;
    event.preventDefault();
    action();
  }

  /** A link, such as a footnote's backlink, may point into a hidden slide. */
  private showLinked(): void {
    const target = document.querySelector(':target');
    const index = this.slides.findIndex((slide) => slide.contains(target));
    if (index !== -1) this.choose(index);
  }

  private step(by: number): void {
    const count = this.slides.length;
    const wanted = this.index + by;
    this.choose(this.loops ? (wanted + count) % count : Math.max(0, Math.min(count - 1, wanted)));
  }

  /** Shows a slide that the reader chose, and announces it to screen readers. */
  private choose(index: number): void {
    this.play(false);
    this.show(index);
    this.status.textContent = `Slide ${this.slides[index]?.ariaLabel}`;
  }

  private show(index: number): void {
    const leaving = this.slides[this.index];
    if (index !== this.index && leaving) {
      // Focus inside a hidden slide would be lost.
      if (leaving.contains(document.activeElement)) leaving.parentElement?.focus();
      for (const media of leaving.querySelectorAll<HTMLMediaElement>('audio, video')) media.pause();
    }
    this.index = index;
    this.slides.forEach((slide, at) => (slide.inert = at !== index));
    this.dots.forEach((dot, at) => (dot.ariaCurrent = String(at === index)));
    // `disabled` is not used, because the button would lose the focus on the first or last slide.
    this.previous.ariaDisabled = String(!this.loops && index === 0);
    this.next.ariaDisabled = String(!this.loops && index === this.slides.length - 1);
  }

  private play(playing: boolean): void {
    if (playing && !this.loops && this.index === this.slides.length - 1) this.show(0);
    this.playing = playing;
    this.toggle.ariaLabel = playing ? 'Pause' : 'Play';
    this.toggleAttribute('data-playing', playing);
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (!this.playing || this.hovered) return;
    this.timer = window.setTimeout(() => {
      this.show((this.index + 1) % this.slides.length);
      this.play(this.loops || this.index < this.slides.length - 1);
    }, Number(this.dataset.interval));
  }
}

customElements.define('ss-carousel', Carousel);
