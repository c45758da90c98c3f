const TIMING = { duration: 320, easing: 'cubic-bezier(0.2, 0, 0, 1)' };

const shift = (from: number, to: number): Keyframe[] => [
  { translate: `${from}% 0` },
  { translate: `${to}% 0` },
];

/** How the new screen comes in, and how the old one leaves from under it. */
const MOVES = new Map<string, [enter: Keyframe[], leave: Keyframe[]]>([
  ['fade', [[{ opacity: 0 }, { opacity: 1 }], []]],
  ['slide', [shift(100, 0), shift(0, -30)]],
  ['slide-back', [shift(-100, 0), shift(0, 30)]],
]);

const OPPOSITES = new Map([
  ['slide', 'slide-back'],
  ['slide-back', 'slide'],
]);

export function opposite(transition: string): string {
  return OPPOSITES.get(transition) ?? transition;
}

/** Plays a transition between the screens of two panels, of which `to` is already showing. */
export function play(transition: string, from: Element, to: Element): void {
  const moves = MOVES.get(transition);
  const [before, after] = [from, to].map((panel) => panel.querySelector('.wf-screen:not([inert])'));
  if (!moves || !before || !after || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const [enter, leave] = moves;
  const ghost = before.cloneNode(true) as HTMLElement;
  ghost.inert = true;
  after.before(ghost);
  ghost.animate(leave, TIMING);
  const animation = after.animate(enter, { ...TIMING, id: transition });
  animation.onfinish = animation.oncancel = () => ghost.remove();
}
