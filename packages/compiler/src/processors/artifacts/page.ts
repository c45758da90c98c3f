import type { ContentBuilder } from '../../core/content-builder.js';
import { anchor, block, toBlockContent, type Child } from '../../core/elements.js';
import { isObject, type Json } from '../../core/json.js';
import { defineSection } from '../../core/plugin.js';
import type { Artifact } from '../../readers/artifacts/artifact.js';
import { toJsonObject, pick } from '../../readers/artifacts/data.js';
import { renderCapability } from './pages/capability.js';
import { renderContract } from './pages/contract.js';
import { DataView, isBrief } from './pages/data-view.js';
import { renderFixture } from './pages/fixture.js';
import { renderGherkin } from './pages/gherkin.js';
import { renderJourneyMap } from './pages/journey-map.js';
import { renderLifecycle } from './pages/lifecycle.js';
import { buildLinkFacts } from './pages/links.js';
import { renderFactList } from './pages/fact-list.js';

/**
 * Moves the fields of a contract's `info`, such as its version, to the top level, so that they
 * appear among the facts at the top of the page.
 */
function liftInfoFields(content: Json = null): Json {
  const { info, ...rest } = toJsonObject(content);
  const canLift = isObject(info) && Object.keys(info).every((key) => !Object.hasOwn(rest, key));
  return canLift ? { ...info, ...rest } : content;
}

function renderMainContent(artifact: Artifact, page: ContentBuilder): Child {
  const { gherkin, contract } = artifact;
  const content = contract ? liftInfoFields(artifact.content) : artifact.content;
  const { type, format } = page.document;
  if (type === 'fixture' && format !== 'md') return renderFixture(content, page);
  const view = new DataView(page);
  const rest =
    content !== null && !isObject(content)
      ? { content }
      : pick(content, (_, value) => !isBrief(value));
  if (gherkin) return [renderGherkin(gherkin, view), view.renderSections(rest)];
  if (contract) return renderContract(contract, rest, view);
  if (type === 'capability') return [renderCapability(page), view.renderSections(rest)];
  if (type === 'journey-map') return renderJourneyMap(rest, view);
  return [type === 'model' && renderLifecycle(page), view.renderSections(rest)];
}

export const artifactPage = defineSection({
  applies: (document) => document.artifact !== undefined,
  top({ artifact, anchors, type, format, broken }, page) {
    const view = new DataView(page);
    const isPayload = type === 'fixture' && format !== 'md';
    const content = artifact?.contract ? liftInfoFields(artifact.content) : artifact?.content;
    const brief = isPayload ? {} : pick(content, (_, value) => isBrief(value));
    const links = artifact?.links.filter(({ from }) => from === undefined) ?? [];
    return toBlockContent(
      anchor(anchors.find(({ kind }) => kind === 'title')?.anchor),
      broken &&
        block(
          'div',
          'ss-artifact-broken',
          'This file has an error, so its content may be missing here.',
        ),
      renderFactList([...buildLinkFacts(links, page), ...view.toFacts(brief)], 'ss-artifact-facts'),
    );
  },
  bottom: ({ artifact }, page) => toBlockContent(artifact && renderMainContent(artifact, page)),
});
