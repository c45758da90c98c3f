import type * as TreeSitter from '@vscode/tree-sitter-wasm';
import { createLazyLoader } from '@starspec/compiler/core';

export const loadTreeSitter = createLazyLoader<typeof TreeSitter>('@vscode/tree-sitter-wasm');
