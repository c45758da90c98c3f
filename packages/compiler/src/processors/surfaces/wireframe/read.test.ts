import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Problem } from '../../../core/diagnostic.js';
import { indexElementsById } from './base/element.js';
import { drawScreen } from './draw.js';
import { readWireframe } from './read.js';

function read(source: string) {
  const problems: Problem[] = [];
  const wireframe = readWireframe(source, (problem) => problems.push(problem));
  const places = problems.map(({ at, code }) => `${at.line}:${at.column} ${code}`);
  return { wireframe, elements: wireframe.elements, problems, places };
}

describe('what a wireframe may hold', () => {
  test.each([
    ['bare text', 'button Save it', 'Save it'],
    ['quoted text', 'button "Save it"', 'Save it'],
    ['quotes within text', 'button "Save" or "quit"', '"Save" or "quit"'],
    ['text on the next line', 'button\n  "Save it"', 'Save it'],
    ['continued text', 'button Save\n  | it', 'Save it'],
    ['a block of text', 'button.\n  Save\n  it', 'Save it'],
    ['a price and a number sign', 'button Order #4 for $5', 'Order #4 for $5'],
  ])('%s', (_, source, text) => {
    const { elements, places } = read(source);
    expect(places).toEqual([]);
    expect(elements).toMatchObject([{ component: 'button', text, children: [] }]);
  });

  test.each([
    `slider(id="a" min=-2.5 disabled label='It\\'s')`,
    `slider(id="a", min="-2.5", disabled=true, label="It's")`,
    `slider#a(\n  min=-2.5\n  disabled="true"\n  title="It's"\n)`,
  ])('reads the literals of %j', (source) => {
    const { elements, places } = read(source);
    expect(places).toEqual([]);
    expect(elements[0]?.values).toEqual({ id: 'a', min: -2.5, disabled: true, label: "It's" });
  });

  test('nests by spaces, tabs or a colon alike', () => {
    for (const source of [
      'row\n    icon x',
      'row\n\ticon x',
      'row: icon x',
      'row \n\n  icon x\n',
    ]) {
      expect(read(source).elements).toMatchObject([{ children: [{ values: { name: 'x' } }] }]);
    }
  });
});

describe('an error gives one diagnostic, at its position', () => {
  test.each([
    ['row\n  text a\n\ttext b', '3:1 invalid-pug', 'both tabs and spaces'],
    ['row\n  card\n  \ttext b', '3:1 invalid-pug', 'both tabs and spaces'],
    ['row\n    text a\n  text b', '3:1 invalid-pug', 'depth that no line above it has'],
    ['row\n  button(id="a" Save\n  text b\n  text c', '2:9 invalid-pug', 'never closed'],
    ['row\n  button(id="a) Save\n  text b', '2:9 invalid-pug', 'never closed'],
    ['row\n  #', '2:3 invalid-pug', 'this is no element'],
    ['button (id="a") Save', '1:1 invalid-pug', 'turns its attributes into text'],
    ['button(id="a")(size="sm")', '1:15 invalid-pug', 'second list'],
    ['row\n  - const a = 1', '2:3 pug-code', 'cannot hold code'],
    ['text= user.name', '1:5 pug-code', 'cannot hold code'],
    ['text Hello #{a} and #{b}', '1:12 pug-code', 'interpolation'],
    ['text Hello #[link you]', '1:14 pug-code', 'interpolation'],
    ['if admin\n  text a\nelse\n  text b', '1:1 pug-code', 'a condition'],
    ['each a in b\n  text a', '1:1 pug-code', 'a loop'],
    ['mixin a\n  text a', '1:1 pug-code', 'a mixin'],
    ['row\n  +a("b")', '2:3 pug-code', 'a mixin'],
    ['include ../other.pug', '1:1 pug-code', 'an include'],
    [':markdown\n  # a', '1:1 pug-code', 'a filter'],
    ['<b>a</b>', '1:1 pug-code', 'HTML'],
    ['button(label=a + 1)', '1:8 pug-code', '"label" is code'],
    ['button(label=`a${b}`)', '1:8 pug-code', '"label" is code'],
    ['button&attributes(a)', '1:7 pug-code', 'cannot hold code'],
    ['row\n  buton Save', '2:3 unknown-component', 'Did you mean "button"?'],
    ['tabz\n  tab One', '1:1 unknown-component', 'Did you mean "tabs"?'],
    ['card\n  tab One', '2:3 misplaced-component', 'Indent it under tabs'],
    ['button(varient="ghost")', '1:8 unknown-attribute', 'Did you mean "variant"?'],
    ['button(variant="primry")', '1:8 invalid-component-value', 'Did you mean "primary"?'],
    ['icon(name="calender")', '1:6 invalid-component-value', 'Did you mean "calendar"?'],
    ['icon(name="constructor")', '1:6 invalid-component-value', 'cannot be "constructor"'],
    ['card(width="1px;color:red")', '1:6 invalid-component-value', 'a length'],
    ['colorpicker(value="url(a.png)")', '1:13 invalid-component-value', 'CSS colour'],
    [`qrcode(value="${'x'.repeat(800)}")`, '1:8 invalid-component-value', '777 characters'],
    ['text(id="a")\ntext(id="a")', '2:6 duplicate-id', 'the one on line 1'],
    ['text(id="a.b")', '1:6 invalid-id', 'id="a-b"'],
  ])('%j', (source, place, words) => {
    const { places, problems } = read(source);
    expect(places).toEqual([place]);
    expect(`${problems[0]?.message} ${problems[0]?.hint}`).toContain(words);
  });

  test('deep nesting is refused before it can overflow the stack', () => {
    expect(read(`${'row: '.repeat(5000)}text a`).problems).toMatchObject([
      { code: 'limit-exceeded' },
    ]);
  });

  test('an unquoted word gets a fix, and still counts', () => {
    const { problems, wireframe } = read('button(id=save)');
    expect(problems).toMatchObject([{ fix: { from: '=save', to: '="save"' } }]);
    expect([...indexElementsById(wireframe).keys()]).toEqual(['save']);
  });
});

test('nothing is evaluated', () => {
  const mark = 'globalThis.wireframeRan = true';
  const sources = [`- ${mark}`, `text= ${mark}`, `text #{${mark}}`, `text(label=(${mark}))`];
  for (const source of sources) {
    const { wireframe, problems } = read(source);
    drawScreen(wireframe);
    expect(problems.map(({ code }) => code)).toEqual(['pug-code']);
  }
  expect(globalThis).not.toHaveProperty('wireframeRan');
});

test('any text is read and drawn without an exception, with its errors on its own lines', () => {
  const words =
    'row tabs tab select option radio table column modal step stepper icon grid if each case when mixin block yield'.split(
      ' ',
    );
  const marks = [
    ...'()"\'=,|:.#&+-!<>[]{}`\\/ \t\n',
    '\n  ',
    '\n    ',
    '(id="a")',
    '(value=1)',
    '(active)',
    '(label)',
    '(options=[])',
    '#{',
    '#[',
    '//',
  ];
  const source = fc.array(fc.constantFrom(...words, ...marks), { maxLength: 24 });
  fc.assert(
    fc.property(source, (parts) => {
      const text = parts.join('');
      const { wireframe, problems } = read(text);
      expect(drawScreen(wireframe).type).toBe('mdxJsxFlowElement');
      for (const { at } of problems) expect(at.line).toBeLessThanOrEqual(text.split('\n').length);
    }),
    { seed: 6, numRuns: 3000 },
  );
});
