// Renders the frame and controls around a drawn screen. The site's custom elements add the
// behaviour.
import type { Content } from '../../../core/tag.js';
import { toKebabCase } from '../../../core/words.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { block, fence, inline, line } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import type { Wireframe } from './base/element.js';
import { glyph } from './base/icons.js';
import { box, text } from './base/primitives.js';
import { drawScreen, type ScreenAnnotations } from './draw.js';

export const VIEWPORTS = ['xxs', 'xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const;

export interface Device {
  /** Shown in the frame's address bar. */
  title: string;
  /** Omits the device frame on the page, which suits a part of a screen. */
  bare?: boolean;
  /** The device's width while the reader has selected Auto. */
  viewport?: string | undefined;
}

const BROKEN_MESSAGE = 'This wireframe cannot be drawn. Its source has a fault.';

/**
 * Renders a screen in its device frame. The width decides whether the frame looks like a phone or a
 * browser.
 */
export function renderDeviceStage(
  wireframe: Wireframe,
  device: Device,
  annotations?: ScreenAnnotations,
): Content {
  const bar = box(
    { class: 'wf-device__bar', 'aria-hidden': 'true' },
    box('wf-device__lights'),
    text('wf-device__title', device.title),
    box('wf-device__status', glyph('signal'), glyph('wifi'), glyph('battery-full')),
  );
  const screen = wireframe.broken
    ? block('div', 'wf-screen', text('wf-screen__fault', BROKEN_MESSAGE))
    : drawScreen(wireframe, annotations);
  const attributes = {
    class: device.bare ? 'wf-device wf-device--bare' : 'wf-device',
    'data-viewport': device.viewport,
  };
  return block(
    'div',
    // An annotated screen is excluded from search, which already finds the original on its own
    // page.
    { class: 'wf-stage not-content', 'data-pagefind-ignore': annotations !== undefined },
    block('div', attributes, block('div', 'wf-device__frame', bar, screen)),
  );
}

/** Creates a small picture of a screen, hidden from the keyboard, screen readers and search. */
export function thumbnail(wireframe: Wireframe, viewport: string | undefined): Content {
  const attributes = {
    class: 'wf-thumbnail not-content',
    'data-viewport': viewport,
    'aria-hidden': 'true',
    inert: true,
    'data-pagefind-ignore': true,
  };
  return block('div', attributes, drawScreen(wireframe));
}

function createNameSet(): Set<string> {
  return new Set();
}

/**
 * Returns a viewer name that is unique on the page. The name is used in button ids and PNG file
 * names.
 */
export function reserveViewerName(wanted: string, page: ContentBuilder): string {
  const taken = page.state.of(createNameSet);
  const base = toKebabCase(wanted) || 'wireframe';
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
  taken.add(name);
  return name;
}

/** Creates a viewer button whose id is `wf-<viewer>-<command>`. */
export function toolButton(
  viewer: string,
  command: string,
  title: string,
  ...label: Child[]
): Content {
  const id = `wf-${viewer}-${command}`;
  const attributes = { type: 'button', id, class: 'wf-tool', 'data-wf-command': command, title };
  return inline('button', attributes, label);
}

/** Creates a viewer's toolbar: its title, the given tools, and two buttons that export a PNG. */
export function toolbar(name: string, title: Child, ...tools: Child[]): Content {
  const download = glyph('download');
  return line(
    'div',
    'wf-viewer__bar not-content',
    inline('span', 'wf-viewer__title', title),
    inline(
      'span',
      { class: 'wf-viewer__tools', 'data-pagefind-ignore': true },
      tools,
      toolButton(name, 'export-chrome', 'Save a PNG with the device frame', download, 'Chrome'),
      toolButton(name, 'export-clean', 'Save a PNG of the screen alone', download, 'Clean'),
    ),
  );
}

export interface ViewerOptions {
  name: string;
  title: Child;
  /** The caption of the viewer's tab, when it is in a group. */
  label?: string;
  anchor?: string | undefined;
  wireframe: Wireframe;
  device: Device;
  notes?: Content[];
}

/** Renders one wireframe with its toolbar, notes and source. */
export function viewer(options: ViewerOptions, page: ContentBuilder): Content {
  const { wireframe, notes = [] } = options;
  const name = reserveViewerName(options.name, page);
  return block(
    'ss-wireframe',
    { id: options.anchor, class: 'wf-viewer', 'data-name': name, 'data-label': options.label },
    toolbar(name, options.title),
    notes.length > 0 && block('div', 'wf-viewer__notes', notes),
    renderDeviceStage(wireframe, options.device),
    block(
      'details',
      { class: 'wf-viewer__source', open: wireframe.broken, 'data-pagefind-ignore': true },
      line('summary', {}, 'Source'),
      fence(wireframe.source, 'pug'),
    ),
  );
}

/** Combines several viewers into one with tabs. */
export function renderViewerTabs(label: string, viewers: readonly Content[]): Content {
  const [only] = viewers;
  if (only && viewers.length === 1) return only;
  return block('ss-wireframe-group', { class: 'wf-group', 'data-label': label }, viewers);
}
