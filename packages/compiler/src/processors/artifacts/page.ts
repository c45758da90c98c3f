import { isObject } from '../../core/json.js';
import type { Section } from '../../core/plugin.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { anchor, block } from '../../render/elements.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import type { ArtifactHandler } from './handler.js';
import { renderCapability } from './pages/capability.js';
import { DataView, isBrief } from './pages/data-view.js';
import { renderFactList } from './pages/fact-list.js';
import { renderFixture } from './pages/fixture.js';
import { renderGherkin } from './pages/gherkin.js';
import { renderJourneyMap } from './pages/journey-map.js';
import { renderLifecycle } from './pages/lifecycle.js';
import { buildLinkFacts } from './pages/links.js';
import type { Artifact } from './readers/artifact.js';
import { pick } from './readers/data.js';

function renderMainContent(
  artifact: Artifact,
  page: ContentBuilder,
  handler: ArtifactHandler | undefined,
): Child {
  const { gherkin } = artifact;
  const content = handler ? handler.getPageContent(artifact) : artifact.content;
  const { type, format } = page.document;
  if (type === 'fixture' && format !== 'md') return renderFixture(content, page);
  const view = new DataView(page);
  const rest =
    content !== null && !isObject(content)
      ? { content }
      : pick(content, (_, value) => !isBrief(value));
  if (gherkin) return [renderGherkin(gherkin, view), view.renderSections(rest)];
  if (handler) return handler.render(artifact, rest, view);
  if (type === 'capability') return [renderCapability(page), view.renderSections(rest)];
  if (type === 'journey-map') return renderJourneyMap(rest, view);
  return [type === 'model' && renderLifecycle(page), view.renderSections(rest)];
}

export function createArtifactPageSection(handlers: readonly ArtifactHandler[]): Section {
  const findHandler = (type: string): ArtifactHandler | undefined =>
    handlers.find((each) => each.type === type);
  return {
    applies: (document) => document.artifact !== undefined,
    top({ artifact, anchors, type, format, broken }, page) {
      const view = new DataView(page);
      const isPayload = type === 'fixture' && format !== 'md';
      const content = artifact && (findHandler(type)?.getPageContent(artifact) ?? artifact.content);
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
        renderFactList(
          [...buildLinkFacts(links, page), ...view.toFacts(brief)],
          'ss-artifact-facts',
        ),
      );
    },
    bottom: ({ artifact, type }, page) =>
      toBlockContent(artifact && renderMainContent(artifact, page, findHandler(type))),
  };
}
