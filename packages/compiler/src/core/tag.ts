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
  /** A number that is unique in the document and the same in every audience's view. */
  key: number;
  /**
   * After a reported error, a required attribute may be empty and a value may be outside its
   * allowed set.
   */
  attributes: A;
  /** The children are always blocks, even when the tag is inside a sentence. */
  children: Content[];
  scope: Scope;
  /** Whether the tag is inside a paragraph, heading or table cell. */
  inline: boolean;
  /** `at` is the position of the opening `{%`, and `end` the position after the last `%}`. */
  at: Position;
  end: Position;
  /** Where each written attribute's name starts. */
  attributeAt: Record<string, Position>;
  /** The value of its identifying attribute. */
  id?: string;
  /** The id as it was written, when that is an outdated or invalid spelling. */
  writtenId?: string;
  /** What follows `#` in a reference to it, and its anchor on the page. */
  anchor?: string;
  /** Other anchors that lead to it, such as that of the heading which it was read from. */
  aliases?: string[];
  /**
   * Set when an error in the tag's name or syntax was reported, so that later checks do not report
   * it again.
   */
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
    /** Where the URL starts. Set only when it appears verbatim in the file. */
    urlAt?: Position;
    /** The label of the definition that gave it its URL. */
    definition?: string;
  }
  interface ImageData {
    definition?: string;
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

/** Returns the position of an attribute, or of the tag when the attribute was not written. */
export function getAttributePosition(tag: Tag<unknown>, attribute: string): Position {
  return tag.attributeAt[attribute] ?? tag.at;
}
