// A page reached by a link in the content may have its sidebar entry below the fold.
const pane = document.querySelector('.sidebar-pane');
const entry = pane?.querySelector('[aria-current=page]')?.getBoundingClientRect();

if (pane && entry && (entry.bottom > innerHeight || entry.top < pane.getBoundingClientRect().top)) {
  pane.scrollTop += entry.top - innerHeight / 2;
}

export {};
