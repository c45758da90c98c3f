import { onChoice } from './choices.js';

/** Scales a device that is wider than its stage, so that it keeps the layout of its full width. */
function fit(stage: Element): void {
  const device = stage.querySelector<HTMLElement>('.wf-device');
  if (!device || stage.clientWidth === 0) return;
  const { paddingLeft, paddingRight } = getComputedStyle(stage);
  const room = stage.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - 1;
  const wanted = parseFloat(getComputedStyle(device).getPropertyValue('--wf-viewport'));
  device.style.zoom = wanted > room ? String(room / wanted) : '';
}

const stages = new Set<Element>();

// A new scale changes the stage's height, which an observer may not do within its own frame.
const observer = new ResizeObserver((entries) =>
  requestAnimationFrame(() => entries.forEach(({ target }) => fit(target))),
);

onChoice('viewport', () => stages.forEach(fit));

/** Fits each device in a viewer now, and again whenever its room or the viewport changes. */
export function keepFitted(viewer: Element): void {
  for (const stage of viewer.querySelectorAll('.wf-stage')) {
    stages.add(stage);
    observer.observe(stage);
    fit(stage);
  }
}
