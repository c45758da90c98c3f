import { followHash } from './hash.js';
import { Player } from './player.js';
import { opposite, play } from './transition.js';

/** What a click on a screen may be meant for, other than a hotspot. */
const OWN_BEHAVIOUR = 'summary, .wf-tab';

export class Prototype extends Player {
  private trail: { place: number; transition: string }[] = [];

  protected override start(): void {
    for (const hotspot of this.querySelectorAll<HTMLElement>('.wf-screen [data-wf-target]')) {
      hotspot.role ??= 'link';
      if (!hotspot.hasAttribute('tabindex')) hotspot.tabIndex = 0;
      if (!hotspot.textContent?.trim()) hotspot.ariaLabel = hotspot.dataset.wfId ?? null;
    }
    // Heard on the way down, so that a tab which leads elsewhere does not switch as well.
    this.addEventListener('click', (event) => this.press(event), { capture: true });
    this.addEventListener('keydown', (event) => {
      const onHotspot = (event.target as Element).matches('.wf-screen [data-wf-target]');
      if (onHotspot && (event.key === 'Enter' || event.key === ' ')) this.press(event);
    });
    this.on('back', () => {
      const last = this.trail.pop();
      if (last) this.move(last.place, opposite(last.transition));
    });
    this.on('restart', () => this.begin(0));
    this.begin(0, true);
    followHash(this.screens, (place) => this.begin(place));
  }

  protected override show(place: number, quietly?: boolean): void {
    super.show(place, quietly);
    this.enable('back', this.trail.length > 0);
    this.enable('restart', this.trail.length > 0 || place > 0);
  }

  private begin(place: number, quietly?: boolean): void {
    this.trail = [];
    this.show(place, quietly);
  }

  private move(place: number, transition: string): void {
    const from = this.current;
    this.show(place);
    play(transition, from, this.current);
  }

  private press(event: Event): void {
    const pressed = event.target as Element;
    const hotspot = pressed.closest<HTMLElement>('[data-wf-target]');
    if (!hotspot) {
      if (pressed.closest('.wf-screen') && !pressed.closest(OWN_BEHAVIOUR)) this.flashHotspots();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    const { wfTarget, wfTransition: transition = 'none' } = hotspot.dataset;
    this.trail.push({ place: this.place, transition });
    const place = this.screens.findIndex(({ id }) => id === wfTarget);
    this.move(place, transition);
  }

  /** Answers a click that leads nowhere by showing those that lead somewhere. */
  private flashHotspots(): void {
    const lit = { outline: '3px solid #2f7df6', outlineOffset: '2px' };
    const frames = [lit, { ...lit, offset: 0.6 }, { ...lit, outline: '3px solid transparent' }];
    for (const hotspot of this.current.querySelectorAll('.wf-screen [data-wf-target]')) {
      hotspot.animate(frames, { duration: 900, id: 'hint' });
    }
  }
}
