// Filters the cards of the traceability page. The URL holds the choice, so that it can be shared.

interface Facet {
  name: string;
  label: string;
  options: Record<string, string>;
  valuesOf(card: HTMLElement): string[];
}

const FACETS: Facet[] = [
  {
    name: 'priority',
    label: 'Priority',
    options: { must: 'Must', should: 'Should', could: 'Could', wont: 'Won’t' },
    valuesOf: (card) => [card.dataset.priority ?? ''],
  },
  {
    name: 'gap',
    label: 'Gap',
    options: {
      any: 'Any gap',
      'no-criteria': 'No criteria',
      'no-code': 'No code',
      'no-test': 'No test',
      'not-passing': 'Not passing',
      stale: 'Stale',
      none: 'No gap',
    },
    valuesOf: ({ dataset }) => (dataset.gaps ? ['any', ...dataset.gaps.split(' ')] : ['none']),
  },
];

function createFacetSelect(facet: Facet, cards: readonly HTMLElement[]): HTMLSelectElement {
  const chosen = new URLSearchParams(location.search).get(facet.name);
  const select = Object.assign(document.createElement('select'), {
    name: facet.name,
    className: 'ss-select',
  });
  select.add(new Option('All', ''));
  for (const [value, label] of Object.entries(facet.options)) {
    const count = cards.filter((card) => facet.valuesOf(card).includes(value)).length;
    if (count > 0 || value === chosen) {
      select.add(new Option(`${label} (${count})`, value, false, value === chosen));
    }
  }
  return select;
}

function saveToUrl({ name, value }: HTMLSelectElement): void {
  const url = new URL(location.href);
  if (value) url.searchParams.set(name, value);
  else url.searchParams.delete(name);
  history.replaceState(history.state, '', url);
}

class RequirementFilter extends HTMLElement {
  connectedCallback(): void {
    if (this.querySelector('.ss-filter')) return;
    const cards = [...this.querySelectorAll<HTMLElement>('.ss-traced')];
    const controls = FACETS.map((facet) => ({ facet, select: createFacetSelect(facet, cards) }));
    const total = document.createElement('output');
    const bar = Object.assign(document.createElement('div'), {
      className: 'ss-filter not-content',
    });

    const apply = (): void => {
      for (const card of cards) {
        card.hidden = controls.some(
          ({ facet, select }) => select.value && !facet.valuesOf(card).includes(select.value),
        );
      }
      for (const section of this.querySelectorAll<HTMLElement>(':scope > section')) {
        section.hidden = !section.querySelector('.ss-traced:not([hidden])');
      }
      total.value = `${cards.filter((card) => !card.hidden).length} of ${cards.length} shown`;
    };

    for (const { facet, select } of controls) {
      const label = document.createElement('label');
      label.append(facet.label, select);
      bar.append(label);
      select.addEventListener('change', () => {
        saveToUrl(select);
        apply();
      });
    }
    bar.append(total);
    this.prepend(bar);
    apply();
  }
}

customElements.define('ss-requirement-filter', RequirementFilter);
