import { describe, expect, it } from 'vitest';
import { findAffectedRequirements, findDependents } from './impact.js';

const edges = (...lines: string[]) =>
  lines.map((line) => {
    const [from, kind, to] = line.split(' ') as [string, string, string];
    return { from, kind, to };
  });
const walk = (ref: string, graph: ReturnType<typeof edges>, depth?: number) =>
  findDependents([ref], graph, depth).map((d) => `${d.depth} ${d.ref} ${d.kind} ${d.via}`);

const graph = edges(
  'flow/book#pick action domain/firing#book',
  'flow/cancel#drop action domain/firing#cancel',
  'domain/firing#notify source domain/firing#book',
  'domain/firing link domain/firing#book',
  'milestone/one includes flow/book',
  'tour/start link flow/book#pay',
);

describe('impactOf', () => {
  it('follows an item to the wholes that hold it, and not to its siblings', () => {
    expect(walk('domain/firing#book', graph)).toEqual([
      '1 domain/firing#notify source domain/firing#book',
      '1 flow/book#pick action domain/firing#book',
      '2 milestone/one includes flow/book',
    ]);
  });

  it('takes a document to stand for all of its items, and does not list those', () => {
    expect(walk('domain/firing', graph, 1)).toEqual([
      '1 flow/book#pick action domain/firing#book',
      '1 flow/cancel#drop action domain/firing#cancel',
    ]);
  });

  it('ends on a cycle', () => {
    const cycle = edges('a/b uses a/a', 'a/c uses a/b', 'a/a uses a/c');
    expect(walk('a/a', cycle)).toEqual(['1 a/b uses a/a', '2 a/c uses a/b']);
  });

  it('prefers the reference to the item over one to its document', () => {
    const both = edges('story/s context feature/x', 'story/s rule feature/x#r');
    expect(walk('feature/x#r', both)).toEqual(['1 story/s rule feature/x#r']);
  });

  it('does not spread from an item to all that has its document as background', () => {
    const wide = edges(
      'feature/x context domain/d',
      'feature/y context feature/x',
      'flow/f context feature/x',
      'article/a link feature/x',
    );
    expect(walk('domain/d#term', wide)).toEqual([]);
    expect(walk('feature/x#r', wide)).toEqual(['1 flow/f context feature/x']);
    expect(walk('domain/d', wide)).toEqual([
      '1 feature/x context domain/d',
      '2 flow/f context feature/x',
    ]);
    expect(walk('feature/x', wide)).toHaveLength(3);
  });

  it('lists a mention in prose, and stops there', () => {
    const prose = edges('story/s link feature/x#r', 'fixture/f story story/s');
    expect(walk('feature/x#r', prose)).toEqual(['1 story/s link feature/x#r']);
  });
});

describe('affectedRequirements', () => {
  it('reaches a requirement through its criterion or its document', () => {
    const dependents = [{ ref: 'feature/y', depth: 1, kind: 'context', via: 'feature/x' }];
    const all = ['feature/y#c', 'feature/x#a', 'feature/x#b'];
    expect(findAffectedRequirements(['feature/x#a/one'], dependents, all)).toEqual([
      { ref: 'feature/x#a', depth: 0, via: 'feature/x#a/one' },
      { ref: 'feature/y#c', depth: 1, via: 'feature/y' },
    ]);
  });
});
