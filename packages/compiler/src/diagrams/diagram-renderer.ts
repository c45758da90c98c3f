import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OutputFile } from '../core/output-file.js';
import { readPackageVersion } from '../core/package-root.js';
import type { Spec } from '../core/spec.js';
import { createDrawingFile } from './drawing-file.js';
import { findD2 } from './engines/d2-package.js';
import type { Graph } from './model/graph-model.js';
import { normaliseGraph } from './model/normalise.js';
import { splitGraph } from './model/split.js';
import { DrawWorkerPool } from './worker-pool.js';

/** One part of a graph, and the file that will hold its drawing. */
export interface GraphPartFile {
  graph: Graph;
  file: OutputFile;
}

/**
 * The worker script is next to this module only in the bundled build. It does not exist when
 * running from source.
 */
function findWorkerScript(): string | undefined {
  const path = fileURLToPath(new URL('draw.worker.js', import.meta.url));
  return existsSync(path) ? path : undefined;
}

/** Draws the generated diagrams of one compile, each once, with the configured engine. */
export class DiagramRenderer {
  private readonly root: string;
  private readonly d2: string | undefined;
  private readonly version = readPackageVersion();
  private readonly partFiles = new Map<Graph, GraphPartFile[]>();
  private readonly files = new Map<string, OutputFile>();
  private readonly pool = new DrawWorkerPool((graph) => this.draw(graph), findWorkerScript());

  private constructor({ config }: Spec) {
    this.root = config.root;
    // If D2 is not installed, Graphviz is used instead, and the `missing-d2` rule says what to
    // install.
    this.d2 = config.diagrams.engine === 'd2' ? findD2(config.root) : undefined;
  }

  static create(spec: Spec): DiagramRenderer {
    return new DiagramRenderer(spec);
  }

  prepareParts(name: string, fullGraph: Graph): GraphPartFile[] {
    let partFiles = this.partFiles.get(fullGraph);
    if (!partFiles) {
      const parts = fullGraph.nodes.length > 0 ? splitGraph(normaliseGraph(fullGraph)) : [];
      partFiles = parts.map((graph) => ({ graph, file: this.getFile(name, graph) }));
      this.partFiles.set(fullGraph, partFiles);
    }
    return partFiles;
  }

  private getFile(name: string, graph: Graph): OutputFile {
    const identity = JSON.stringify([this.version, this.d2 ? 'd2' : 'graphviz', graph]);
    let make = (): Promise<string> => this.draw(graph);
    let drawing: Promise<string> | undefined;
    const file = createDrawingFile(name, identity, () => (drawing ??= make()));
    const known = this.files.get(file.path);
    if (known) return known;
    this.files.set(file.path, file);
    // The output writer always asks for a file that does not exist yet, so its drawing can start
    // now.
    if (!this.d2 && !existsSync(join(this.root, file.path))) make = this.pool.add(graph);
    return file;
  }

  private async draw(graph: Graph): Promise<string> {
    if (this.d2) return (await import('./engines/d2.js')).drawWithD2(graph, this.d2);
    return (await import('./engines/graphviz.js')).drawWithGraphviz(graph);
  }
}
