// Follows the `$ref`s of a contract, within its file and into others of the project.
import { isObject, type Json } from '../../../core/json.js';
import { pathFrom } from '../../../core/paths.js';
import { isExternal } from '../../../core/urls.js';
import { decodeUrl } from '../../../graph/links.js';
import type { Data, DataPath } from '../../yaml.js';
import { childOf, eachString, entriesOf, omit, parseData, within } from '../data.js';
import type { Draft } from '../draft.js';

/** A value of a contract, with the file that it stands in and its path there. */
export interface Part extends Data {
  file: string;
  path: DataPath;
}

export function partAt(part: Part, ...path: DataPath): Part {
  return { ...within(part, ...path), file: part.file, path: [...part.path, ...path] };
}

export function partsOf(part: Part): [key: string | number, part: Part][] {
  return entriesOf(part.value).map(([key]) => [key, partAt(part, key)]);
}

export function refOf({ value }: Part): string | undefined {
  const ref = childOf(value, '$ref');
  return typeof ref === 'string' ? ref : undefined;
}

export function placeKey({ file, path }: Pick<Part, 'file' | 'path'>): string {
  return JSON.stringify([file, ...path.map(String)]);
}

const MAX_HOPS = 20;

export class References {
  readonly root: Part;
  private readonly files = new Map<string, Part | undefined>();
  private readonly used = new Set<string>();

  constructor(
    data: Data,
    private readonly draft: Draft,
  ) {
    this.root = { ...data, file: draft.file.path, path: [] };
    this.files.set(this.root.file, this.root);
  }

  /** What a `$ref` names. Undefined for a remote one, which is never fetched, and for a miss. */
  target(ref: string, from: string): Part | undefined {
    if (isExternal(ref)) return undefined;
    const [name = '', pointer = ''] = decodeUrl(ref).split(/#(.*)/s);
    const file = this.open(name ? pathFrom(from, name) : from);
    const steps = pointer
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    if (!file || steps.reduce<Json | undefined>(childOf, file.value) === undefined)
      return undefined;
    return partAt(file, ...steps);
  }

  /** The part itself, or what its `$ref` leads to, with the keys beside the `$ref` laid over it. */
  follow(start: Part, use = true): Part {
    let part = start;
    for (let hops = 0; hops < MAX_HOPS; hops++) {
      const ref = refOf(part);
      const next = ref === undefined ? undefined : this.target(ref, part.file);
      if (!next) break;
      if (use) this.use(next);
      part = isObject(next.value)
        ? { ...next, value: { ...next.value, ...omit(part.value, '$ref') } }
        : next;
    }
    return part;
  }

  /** Notes that the operations or schemas now say what this part does. */
  use(part: Part): void {
    this.used.add(placeKey(part));
  }

  /** What is left of the contract's own data once the used parts are taken out. */
  unused(value: Json, path: DataPath = []): Json | undefined {
    if (path.length > 0 && this.used.has(placeKey({ file: this.root.file, path })))
      return undefined;
    if (!isObject(value) || path.length > 3) return value;
    const entries = Object.entries(value);
    const left = entries.flatMap(([key, child]) => {
      const rest = this.unused(child, [...path, key]);
      return rest === undefined ? [] : [[key, rest] as const];
    });
    return left.length === 0 && entries.length > 0 ? undefined : Object.fromEntries(left);
  }

  /** Reports each local `$ref` that leads nowhere, and links the files that the others lead to. */
  check(): void {
    const linked = new Set<string>([this.root.file]);
    eachString(
      this.root.value,
      (ref, path) => {
        if (path.at(-1) !== '$ref' || isExternal(ref) || /^#[^/]/.test(ref)) return;
        const at = this.root.keyAt(path);
        const file = this.target(ref, this.root.file)?.file;
        if (file === undefined) {
          const message = `The $ref "${ref}" leads to nothing.`;
          const hint = 'Check the file, and each key after the "#".';
          this.draft.context.report({
            code: 'unresolved-ref',
            severity: 'warning',
            at,
            message,
            hint,
          });
        } else if (!linked.has(file)) {
          linked.add(file);
          this.draft.links.refer({
            form: 'artifact',
            kind: 'ref',
            text: file,
            at,
            missing: 'ignore',
          });
        }
      },
      (key) => key === 'example',
    );
  }

  private open(path: string | undefined): Part | undefined {
    if (path === undefined || !/\.(?:json|ya?ml)$/i.test(path)) return undefined;
    if (!this.files.has(path)) {
      const text = this.draft.context.readText(path);
      const data = text === undefined ? undefined : parseData(path, text, path).data;
      this.files.set(path, data && { ...data, file: path, path: [] });
    }
    return this.files.get(path);
  }
}
