import type { JsonObject } from '@starspec/compiler/base';
import { toToon } from '@starspec/compiler/render';

const texts = new WeakMap<JsonObject, string>();

/** A bundle never changes, so it is encoded only once. */
export function toCachedToon(data: JsonObject): string {
  let text = texts.get(data);
  if (text === undefined) texts.set(data, (text = toToon(data)));
  return text;
}
