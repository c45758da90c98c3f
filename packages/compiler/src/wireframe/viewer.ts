// What stands around a drawn screen. The site's custom elements add the behaviour.
import type { ContentBuilder } from '../core/content-builder.js';
import { block, fence, inline, line, type Child } from '../core/elements.js';
import type { Content } from '../core/tag.js';
import { kebab } from '../core/words.js';
import { drawScreen, type Marks } from './draw.js';
import type { Wireframe } from './element.js';
import { glyph } from './icons.js';
import { box, text } from './pieces.js';

export const VIEWPORTS = ['xxs', 'xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const;

export interface Device {
  /** Shown in the frame's address bar. */
  title: string;
  /** Without a frame on the page, as suits a part of a screen. */
  bare?: boolean;
  /** Its width while the reader's choice is Auto. */
  viewport?: string | undefined;
}

const BROKEN = 'This wireframe cannot be drawn. Its source has a fault.';

/** A screen in its device. The width decides whether that looks like a phone or a browser. */
export function stage(wireframe: Wireframe, device: Device, marks?: Marks): Content {
  const bar = box(
    { class: 'wf-device__bar', 'aria-hidden': 'true' },
    box('wf-device__lights'),
    text('wf-device__title', device.title),
    box('wf-device__status', glyph('signal'), glyph('wifi'), glyph('battery-full')),
  );
  const screen = wireframe.broken
    ? block('div', 'wf-screen', text('wf-screen__fault', BROKEN))
    : drawScreen(wireframe, marks);
  const attributes = {
    class: device.bare ? 'wf-device wf-device--bare' : 'wf-device',
    'data-viewport': device.viewport,
  };
  return block(
    'div',
    // A marked screen is a copy of one that search finds on its own page.
    { class: 'wf-stage not-content', 'data-pagefind-ignore': marks !== undefined },
    block('div', attributes, block('div', 'wf-device__frame', bar, screen)),
  );
}

/** A small picture of a screen, which nothing can reach or read. */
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

function takenNames(): Set<string> {
  return new Set();
}

/** A name for one viewer that no other on the page has. Its buttons' ids and PNG files bear it. */
export function viewerName(wanted: string, page: ContentBuilder): string {
  const taken = page.state.of(takenNames);
  const base = kebab(wanted) || 'wireframe';
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
  taken.add(name);
  return name;
}

/** A button of a viewer, whose id is `wf-<viewer>-<command>`. */
export function tool(viewer: string, command: string, title: string, ...label: Child[]): Content {
  const id = `wf-${viewer}-${command}`;
  const attributes = { type: 'button', id, class: 'wf-tool', 'data-wf-command': command, title };
  return inline('button', attributes, label);
}

/** A viewer's title, its own tools, and the two that export a PNG. */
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
      tool(name, 'export-chrome', 'Save a PNG with the device frame', download, 'Chrome'),
      tool(name, 'export-clean', 'Save a PNG of the screen alone', download, 'Clean'),
    ),
  );
}

export interface ViewerOptions {
  name: string;
  title: Child;
  /** The caption of its tab, when it is one of a group. */
  label?: string;
  anchor?: string | undefined;
  wireframe: Wireframe;
  device: Device;
  notes?: Content[];
}

/** One wireframe with its tools, notes and source. */
export function viewer(options: ViewerOptions, page: ContentBuilder): Content {
  const { wireframe, notes = [] } = options;
  const name = viewerName(options.name, page);
  return block(
    'ss-wireframe',
    { id: options.anchor, class: 'wf-viewer', 'data-name': name, 'data-label': options.label },
    toolbar(name, options.title),
    notes.length > 0 && block('div', 'wf-viewer__notes', notes),
    stage(wireframe, options.device),
    block(
      'details',
      { class: 'wf-viewer__source', open: wireframe.broken, 'data-pagefind-ignore': true },
      line('summary', {}, 'Source'),
      fence(wireframe.source, 'pug'),
    ),
  );
}

/** Several viewers as the tabs of one. */
export function tabbed(label: string, viewers: readonly Content[]): Content {
  const [only] = viewers;
  if (only && viewers.length === 1) return only;
  return block('ss-wireframe-group', { class: 'wf-group', 'data-label': label }, viewers);
}
