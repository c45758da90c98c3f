import type { ContentBuilder } from '../../core/content-builder.js';
import { anchor, block, blocks, type Child } from '../../core/elements.js';
import { isObject, type Json } from '../../core/json.js';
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

/** A contract's version and the like stand among the facts at the top. */
function withInfoLifted(content: Json = null): Json {
  const { info, ...rest } = objectOf(content);
  const isFree = isObject(info) && Object.keys(info).every((key) => !Object.hasOwn(rest, key));
  return isFree ? { ...info, ...rest } : content;
}

function mainView(artifact: Artifact, page: ContentBuilder): Child {
  const { gherkin, contract } = artifact;
  const content = contract ? withInfoLifted(artifact.content) : artifact.content;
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
    const content = artifact?.contract ? withInfoLifted(artifact.content) : artifact?.content;
    const brief = isPayload ? {} : pick(content, (_, value) => isBrief(value));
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
