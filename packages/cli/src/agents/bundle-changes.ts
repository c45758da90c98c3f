// Sends each compile's bundles to another thread as their differences from the last.
import { deserialize, serialize } from 'node:v8';
import type { JsonObject } from '@starspec/compiler/base';
import { LazyBundles, type BundleIndex, type BundleSet } from '@starspec/compiler/core';

/** Lists every key in order, with its serialised value if that has changed. */
type MapChanges = [key: string, bytes: Uint8Array | undefined][];

export interface BundleChanges {
  bundles: MapChanges;
  documents: MapChanges;
  /** The other keys of the index. */
  rules: MapChanges;
}

function toBytes(value: unknown): Buffer {
  try {
    return serialize(value);
  } catch {
    // A plugin has put something such as a function in a bundle, which no answer could show.
    return serialize(JSON.parse(JSON.stringify(value)));
  }
}

class MapEncoder {
  private sent = new Map<string, { value: unknown; bytes: Buffer }>();

  /** The encoder is unchanged until `commit`, because a later value may fail to serialise. */
  encode(entries: Iterable<[string, unknown]>): { changes: MapChanges; commit(): void } {
    const next: typeof this.sent = new Map();
    const changes = [...entries].map(([key, value]): MapChanges[number] => {
      const old = this.sent.get(key);
      // Bytes are compared, and not values, because the order of keys shows in an answer.
      const bytes = old && old.value === value ? old.bytes : toBytes(value);
      next.set(key, { value, bytes });
      return [key, old?.bytes.equals(bytes) ? undefined : bytes];
    });
    return { changes, commit: () => void (this.sent = next) };
  }
}

export class BundleEncoder {
  private readonly bundles = new MapEncoder();
  private readonly documents = new MapEncoder();
  private readonly rules = new MapEncoder();

  encode({ bundles, index: { documents, ...rules } }: BundleSet): BundleChanges {
    const encoded = [
      this.bundles.encode(bundles),
      this.documents.encode(Object.entries(documents)),
      this.rules.encode(Object.entries(rules)),
    ] as const;
    for (const { commit } of encoded) commit();
    return {
      bundles: encoded[0].changes,
      documents: encoded[1].changes,
      rules: encoded[2].changes,
    };
  }
}

/** Each value is deserialised on first use, and stays the same object until it changes. */
type LazyValues = ReadonlyMap<string, (() => unknown) | undefined>;

function deserialiseOnDemand(bytes: Uint8Array): () => unknown {
  let content: { bytes: Uint8Array } | { value: unknown } = { bytes };
  return () => {
    if ('bytes' in content) content = { value: deserialize(content.bytes) };
    return content.value;
  };
}

function applyChanges(values: LazyValues, changes: MapChanges): LazyValues {
  return new Map(
    changes.map(([key, bytes]) => [key, bytes ? deserialiseOnDemand(bytes) : values.get(key)]),
  );
}

function toObject(values: LazyValues): object {
  return Object.fromEntries([...values].map(([key, read]) => [key, read?.()]));
}

export class BundleDecoder {
  private bundles: LazyValues = new Map();
  private documents: LazyValues = new Map();
  private rules: LazyValues = new Map();

  /** Most edits change large aggregates that few calls read, so bundles are decoded on demand. */
  decode(changes: BundleChanges): BundleSet {
    const bundles = (this.bundles = applyChanges(this.bundles, changes.bundles));
    this.documents = applyChanges(this.documents, changes.documents);
    this.rules = applyChanges(this.rules, changes.rules);
    return {
      bundles: new LazyBundles(bundles.keys(), (ref) => bundles.get(ref)?.() as JsonObject),
      index: { ...toObject(this.rules), documents: toObject(this.documents) } as BundleIndex,
    };
  }
}
