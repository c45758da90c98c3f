import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OutputFile } from '../core/output-file.js';
import type { Spec } from '../core/spec.js';
import { packageVersion } from '../package-root.js';
import { drawingFile } from './drawing-file.js';
import { findD2 } from './engines/d2-package.js';
import type { Graph } from './graph-model.js';
import { split } from './split.js';
import { tidy } from './tidy.js';
import { Workshop } from './workshop.js';

/** One part of a graph, and the file that will hold its drawing. */
export interface Order {
  graph: Graph;
  file: OutputFile;
}

/** It lies beside this code once that is bundled. Run from source, there is none. */
function workerScript(): string | undefined {
  const path = fileURLToPath(new URL('draw.worker.js', import.meta.url));
  return existsSync(path) ? path : undefined;
}

/** Draws the generated diagrams of one compile, each once, with the configured engine. */
export class Studio {
  private readonly root: string;
  private readonly d2: string | undefined;
  private readonly version = packageVersion();
  private readonly orders = new Map<Graph, Order[]>();
  private readonly files = new Map<string, OutputFile>();
  private readonly workshop = new Workshop((graph) => this.draw(graph), workerScript());

  private constructor({ config }: Spec) {
    this.root = config.root;
    // Without its package, a rule says what to install, and Graphviz stands in.
    this.d2 = config.diagrams.engine === 'd2' ? findD2(config.root) : undefined;
  }

  static open(spec: Spec): Studio {
    return new Studio(spec);
  }

  order(name: string, whole: Graph): Order[] {
    let orders = this.orders.get(whole);
    if (!orders) {
      const parts = whole.nodes.length > 0 ? split(tidy(whole)) : [];
      orders = parts.map((graph) => ({ graph, file: this.fileFor(name, graph) }));
      this.orders.set(whole, orders);
    }
    return orders;
  }

  private fileFor(name: string, graph: Graph): OutputFile {
    const identity = JSON.stringify([this.version, this.d2 ? 'd2' : 'graphviz', graph]);
    let make = (): Promise<string> => this.draw(graph);
    let drawing: Promise<string> | undefined;
    const file = drawingFile(name, identity, () => (drawing ??= make()));
    const known = this.files.get(file.path);
    if (known) return known;
    this.files.set(file.path, file);
    // The writer is sure to ask for a file that is not there yet, so that one can be started now.
    if (!this.d2 && !existsSync(join(this.root, file.path))) make = this.workshop.add(graph);
    return file;
  }

  private async draw(graph: Graph): Promise<string> {
    if (this.d2) return (await import('./engines/d2.js')).drawWithD2(graph, this.d2);
    return (await import('./engines/graphviz.js')).drawWithGraphviz(graph);
  }
}
