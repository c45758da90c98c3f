import type { Category, Component } from './base/component.js';
import { checkbox, option, radio, select, switchControl } from './components/choices.js';
import { column, item, list, table } from './components/collections.js';
import {
  avatar,
  badge,
  button,
  heading,
  icon,
  link,
  plainText,
  qrcode,
} from './components/display.js';
import { input, textarea } from './components/fields.js';
import { card, grid, row, section, sidebar, stack } from './components/layout.js';
import { breadcrumb, menu, modal, nav } from './components/navigation.js';
import { accordion, panel, step, stepper, tab, tabs } from './components/panels.js';
import { colorpicker, datepicker, slider } from './components/pickers.js';
import { divider, placeholder } from './components/utilities.js';

export const CATALOGUE: Record<Category, readonly Component[]> = {
  layout: [stack, row, grid, card, section, sidebar],
  display: [
    heading,
    plainText,
    badge,
    icon,
    avatar,
    qrcode,
    button,
    link,
    table,
    column,
    list,
    item,
  ],
  forms: [
    input,
    textarea,
    select,
    option,
    checkbox,
    radio,
    switchControl,
    slider,
    colorpicker,
    datepicker,
  ],
  navigation: [tabs, tab, accordion, panel, stepper, step, nav, menu, modal, breadcrumb],
  utilities: [divider, placeholder],
};

export const COMPONENTS: ReadonlyMap<string, Component> = new Map(
  Object.values(CATALOGUE).flatMap((components) => components.map((each) => [each.name, each])),
);
