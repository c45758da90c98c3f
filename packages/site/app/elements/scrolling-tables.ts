// A table or code block that is wider than the page scrolls sideways, so it must be focusable for
// keyboard users.
const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
    else target.removeAttribute('tabindex');
  }
});

for (const table of document.querySelectorAll(
  '.sl-markdown-content :is(table, pre):not([tabindex])',
)) {
  observer.observe(table);
}

export {};
