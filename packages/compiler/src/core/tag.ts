import type { Node, RootContent } from 'mdast';
import type { Position } from './position.js';
import type { Scope } from './scope.js';

/** Prose is mdast, with tags as nodes of their own. */
export type Content = RootContent;

export type Attributes = Record<string, unknown>;

/** One use of a tag, as plain data. The one-line and the block form give the same node. */
export interface Tag<A = Attributes, P = unknown> extends Node {
  type: 'tag';
  name: string;
  /** Unique in its document, and the same in every audience's view. */
  key: number;
  /** After a reported fault, a required attribute may be empty and a value outside its set. */
  attributes: A;
  /** Blocks, also for a tag that stands inside a sentence. */
  children: Content[];
  scope: Scope;
  /** Whether it stands inside a paragraph, heading or table cell. */
  inline: boolean;
  /** The opening `{%`, and the place after the last `%}`. */
  at: Position;
  end: Position;
  /** Where each written attribute's name starts. */
  attributeAt: Record<string, Position>;
  /** The value of its identifying attribute. */
  id?: string;
  /** The id as it was written, when that is an older or a faulty spelling. */
  writtenId?: string;
  /** What follows `#` in a reference to it, and its anchor on the page. */
  anchor?: string;
  /** Set when its name or its syntax was reported, so that no further check blames it. */
  faulty?: true;
  /** What the definition's `parse` returned. */
  parsed?: P;
}

declare module 'mdast' {
  interface BlockContentMap {
    tag: Tag;
  }
  interface PhrasingContentMap {
    tag: Tag;
  }
  interface RootContentMap {
    tag: Tag;
  }
  interface LinkData {
    /** The key of the reference that this link makes. */
    reference?: number;
    /** Where the URL starts, when it stands in the file as it is. */
    urlAt?: Position;
  }
  interface ImageData {
    reference?: number;
    urlAt?: Position;
  }
  interface HeadingData {
    /** An id that the author gave the heading. */
    id?: string;
  }
  interface CodeData {
    /** Where the first line of the code starts. The later lines share its column. */
    at?: Position;
  }
}

/** Where an attribute was written, else its tag. */
export function positionOf(tag: Tag<unknown>, attribute: string): Position {
  return tag.attributeAt[attribute] ?? tag.at;
}
