// Shows a footnote or a reference beside its link, so that the reader keeps their place.

const MARGIN = 12;
/** The delay is long enough for the pointer to move from the link to the preview. */
const HIDE_DELAY_MS = 200;

const preview = Object.assign(document.createElement('div'), {
  id: 'ss-preview',
  className: 'ss-preview',
  role: 'tooltip',
  hidden: true,
});
let owner: HTMLAnchorElement | undefined;
let timer: number | undefined;

function hide(): void {
  preview.hidden = true;
  owner?.removeAttribute('aria-describedby');
}

function hideSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(hide, HIDE_DELAY_MS);
}

function positionPreview(link: HTMLAnchorElement): void {
  const { left, top, bottom, width } = link.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = preview;
  const maxLeft = document.documentElement.clientWidth - offsetWidth - MARGIN;
  const x = Math.max(MARGIN, Math.min(maxLeft, left + (width - offsetWidth) / 2));
  const fitsBelow = bottom + offsetHeight + MARGIN < innerHeight || top < offsetHeight;
  preview.style.left = `${x + scrollX}px`;
  preview.style.top = `${(fitsBelow ? bottom + 6 : top - offsetHeight - 6) + scrollY}px`;
}

function show(link: HTMLAnchorElement): void {
  const entry = document.getElementById(decodeURIComponent(link.hash.slice(1)));
  if (!entry) return;
  clearTimeout(timer);
  hide();
  preview.replaceChildren(...entry.cloneNode(true).childNodes);
  for (const back of preview.querySelectorAll('.ss-backlink')) back.remove();
  for (const named of preview.querySelectorAll('[id]')) named.removeAttribute('id');
  // Keyboard users reach these links in the original entry, so the copies are left out of the tab
  // order.
  for (const inner of preview.querySelectorAll('a')) inner.tabIndex = -1;
  preview.style.left = '0';
  preview.hidden = false;
  positionPreview((owner = link));
  link.setAttribute('aria-describedby', preview.id);
}

const links = document.querySelectorAll<HTMLAnchorElement>('a[data-preview]');
for (const link of links) {
  link.addEventListener('pointerenter', ({ pointerType }) => pointerType !== 'touch' && show(link));
  link.addEventListener('focus', () => link.matches(':focus-visible') && show(link));
  link.addEventListener('pointerleave', hideSoon);
  link.addEventListener('blur', hideSoon);
  link.addEventListener('click', hide);
}
if (links.length > 0) {
  document.body.append(preview);
  preview.addEventListener('pointerenter', () => clearTimeout(timer));
  preview.addEventListener('pointerleave', hideSoon);
  addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
}

export {};
