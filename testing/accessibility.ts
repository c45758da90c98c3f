import type axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Runs axe, which the page must have loaded, on the whole page or on its content. */
export function seriousFindings(page: Page, whole: boolean, rules?: string[]): Promise<string[]> {
  return page.evaluate(
    async ([everything, runOnly]) => {
      const { violations } = await (window as typeof window & { axe: typeof axe }).axe.run(
        everything ? document : 'main',
        { resultTypes: ['violations'], iframes: false, ...(runOnly && { runOnly }) },
      );
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    },
    [whole, rules] as const,
  );
}
