import type { ContentBuilder } from '../../core/content-builder.js';
import { anchor, block, blocks, type Child } from '../../core/elements.js';
import { isObject } from '../../core/json.js';
import { defineSection } from '../../core/plugin.js';
import type { Artifact } from '../../readers/artifacts/artifact.js';
import { objectOf, pick } from '../../readers/artifacts/data.js';
import { capabilityView } from './pages/capability.js';
import { contractView } from './pages/contract.js';
import { DataView, isBrief } from './pages/data-view.js';
import { fixtureView } from './pages/fixture.js';
import { gherkinView } from './pages/gherkin.js';
import { journeyMapView } from './pages/journey-map.js';
import { lifecycleView } from './pages/lifecycle.js';
import { linkFacts } from './pages/links.js';
import { factList } from './pages/fact-list.js';

function mainView(artifact: Artifact, page: ContentBuilder): Child {
  const { content, gherkin, contract } = artifact;
  const { type, format } = page.document;
  if (type === 'fixture' && format !== 'md') return fixtureView(content, page);
  const view = new DataView(page);
  const rest =
    content !== null && !isObject(content)
      ? { content }
      : pick(content, (_, value) => !isBrief(value));
  if (gherkin) return [gherkinView(gherkin, view), view.sections(rest)];
  if (contract) return contractView(contract, rest, view);
  if (type === 'capability') return [capabilityView(page), view.sections(rest)];
  if (type === 'journey-map') return journeyMapView(rest, view);
  return [type === 'model' && lifecycleView(page), view.sections(rest)];
}

export const artifactPage = defineSection({
  applies: (document) => document.artifact !== undefined,
  top({ artifact, anchors, type, format, broken }, page) {
    const view = new DataView(page);
    const isPayload = type === 'fixture' && format !== 'md';
    const brief = isPayload ? {} : pick(objectOf(artifact?.content), (_, value) => isBrief(value));
    const links = artifact?.links.filter(({ from }) => from === undefined) ?? [];
    return blocks(
      anchor(anchors.find(({ kind }) => kind === 'title')?.anchor),
      broken &&
        block(
          'div',
          'ss-artifact-broken',
          'This file has an error, so its content may be missing here.',
        ),
      factList([...linkFacts(links, page), ...view.entries(brief)], 'ss-artifact-facts'),
    );
  },
  bottom: ({ artifact }, page) => blocks(artifact && mainView(artifact, page)),
});
