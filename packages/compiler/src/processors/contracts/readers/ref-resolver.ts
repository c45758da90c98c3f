// Follows the `$ref`s of a contract, within its file and into others of the project.
import { isObject, type Json } from '../../../core/json.js';
import { resolvePathFrom } from '../../../core/paths.js';
import { decodeUrl, isExternal } from '../../../core/urls.js';
import type { DataPath, ParsedData } from '../../../readers/syntax/yaml.js';
import {
  eachString,
  getDataAt,
  getJsonChild,
  getJsonEntries,
  omit,
  parseData,
  type ArtifactDraft,
} from '../../artifacts/index.js';

/** A value in a contract, with the file that contains it and its path in that file. */
export interface ContractNode extends ParsedData {
  file: string;
  path: DataPath;
}

export function getContractNode(part: ContractNode, ...path: DataPath): ContractNode {
  return { ...getDataAt(part, ...path), file: part.file, path: [...part.path, ...path] };
}

export function getContractEntries(
  part: ContractNode,
): [key: string | number, part: ContractNode][] {
  return getJsonEntries(part.value).map(([key]) => [key, getContractNode(part, key)]);
}

export function getRefString({ value }: ContractNode): string | undefined {
  const ref = getJsonChild(value, '$ref');
  return typeof ref === 'string' ? ref : undefined;
}

export function toLocationKey({ file, path }: Pick<ContractNode, 'file' | 'path'>): string {
  return JSON.stringify([file, ...path.map(String)]);
}

const MAX_HOPS = 20;

export class RefResolver {
  readonly root: ContractNode;
  private readonly files = new Map<string, ContractNode | undefined>();
  private readonly used = new Set<string>();

  constructor(
    data: ParsedData,
    private readonly draft: ArtifactDraft,
  ) {
    this.root = { ...data, file: draft.file.path, path: [] };
    this.files.set(this.root.file, this.root);
  }

  /**
   * Returns the target of a `$ref`, or undefined if it does not exist or is remote. Remote targets
   * are never fetched.
   */
  resolve(ref: string, from: string): ContractNode | undefined {
    if (isExternal(ref)) return undefined;
    const [name = '', pointer = ''] = decodeUrl(ref).split(/#(.*)/s);
    const file = this.open(name ? resolvePathFrom(from, name) : from);
    const steps = pointer
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    if (!file || steps.reduce<Json | undefined>(getJsonChild, file.value) === undefined)
      return undefined;
    return getContractNode(file, ...steps);
  }

  /**
   * Follows a chain of `$ref`s to its end. Keys beside a `$ref` override those of its target. A
   * node without a `$ref` is returned unchanged.
   */
  follow(start: ContractNode, use = true): ContractNode {
    let part = start;
    for (let hops = 0; hops < MAX_HOPS; hops++) {
      const ref = getRefString(part);
      const next = ref === undefined ? undefined : this.resolve(ref, part.file);
      if (!next) break;
      if (use) this.use(next);
      part = isObject(next.value)
        ? { ...next, value: { ...next.value, ...omit(part.value, '$ref') } }
        : next;
    }
    return part;
  }

  /** Marks a node as covered by the operations or schemas, so that `omitUsed` leaves it out. */
  use(part: ContractNode): void {
    this.used.add(toLocationKey(part));
  }

  /** Returns the contract's own data without the nodes that are marked as used. */
  omitUsed(value: Json, path: DataPath = []): Json | undefined {
    if (path.length > 0 && this.used.has(toLocationKey({ file: this.root.file, path })))
      return undefined;
    if (!isObject(value) || path.length > 3) return value;
    const entries = Object.entries(value);
    const left = entries.flatMap(([key, child]) => {
      const rest = this.omitUsed(child, [...path, key]);
      return rest === undefined ? [] : [[key, rest] as const];
    });
    return left.length === 0 && entries.length > 0 ? undefined : Object.fromEntries(left);
  }

  /**
   * Reports each local `$ref` that does not resolve, and links to the files that the others point
   * at.
   */
  check(): void {
    const linked = new Set<string>([this.root.file]);
    eachString(
      this.root.value,
      (ref, path) => {
        if (path.at(-1) !== '$ref' || isExternal(ref) || /^#[^/]/.test(ref)) return;
        const at = this.root.keyAt(path);
        const file = this.resolve(ref, this.root.file)?.file;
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

  private open(path: string | undefined): ContractNode | undefined {
    if (path === undefined || !/\.(?:json|ya?ml)$/i.test(path)) return undefined;
    if (!this.files.has(path)) {
      const text = this.draft.context.readText(path);
      const data = text === undefined ? undefined : parseData(path, text, path).data;
      this.files.set(path, data && { ...data, file: path, path: [] });
    }
    return this.files.get(path);
  }
}
