import type { Spec } from '../core/spec.js';
import { packageVersion } from '../package-root.js';
import { findD2 } from './engines/d2-package.js';
import type { Graph } from './graph-model.js';

/** Draws the generated diagrams of one compile, each once, with the configured engine. */
export class Studio {
  private readonly d2: string | undefined;
  private readonly version = packageVersion();
  private readonly orders = new Map<string, () => Promise<string>>();

  private constructor({ config }: Spec) {
    // Without its package, a rule says what to install, and Graphviz stands in.
    this.d2 = config.diagrams.engine === 'd2' ? findD2(config.root) : undefined;
  }

  static open(this: void, spec: Spec): Studio {
    return new Studio(spec);
  }

  /** All that decides how a graph's drawing looks. */
  identify(graph: Graph): string {
    return JSON.stringify([this.version, this.d2 ? 'd2' : 'graphviz', graph]);
  }

  /** Returns the function that gives the drawing for the file at `path`. */
  order(graph: Graph, path: string): () => Promise<string> {
    let make = this.orders.get(path);
    if (!make) {
      let drawing: Promise<string> | undefined;
      this.orders.set(path, (make = () => (drawing ??= this.draw(graph))));
    }
    return make;
  }

  private async draw(graph: Graph): Promise<string> {
    if (this.d2) return (await import('./engines/d2.js')).drawWithD2(graph, this.d2);
    return (await import('./engines/graphviz.js')).drawWithGraphviz(graph);
  }
}
