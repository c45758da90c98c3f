import { XmlElement } from '@rgrove/parse-xml';

/** Lists the elements in `parent`, or only those of one name. */
export function listElements(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (name === undefined || child.name === name),
  );
}

export function findElement(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return listElements(parent, name)[0];
}
