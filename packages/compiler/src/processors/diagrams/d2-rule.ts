import { JSON_NAME, MODULE_NAMES } from '../../core/config.js';
import { defineRule } from '../../core/plugin.js';
import { FILE_START, LineIndex, type Position } from '../../core/position.js';
import type { Spec } from '../../core/spec.js';
import { findD2, INSTALL_D2_HINT } from '../../diagrams/engines/d2-package.js';
import { decode } from '../../readers/decode.js';

/** Returns the position of the `engine` setting in the config file. */
function findEngineSetting({ config, source }: Spec): Position {
  for (const file of [...MODULE_NAMES, `${config.contentDir}/${JSON_NAME}`, JSON_NAME]) {
    if (source.kind(file) !== 'file') continue;
    const text = decode(source.read(file)).text ?? '';
    const offset = text.search(/["']?\bengine\b/);
    if (offset !== -1) return new LineIndex(text, file).at(offset);
  }
  return FILE_START;
}

export const d2Rule = defineRule({
  id: 'missing-d2',
  check(spec, report) {
    const { diagrams, root } = spec.config;
    const [document] = spec.documents;
    if (diagrams.engine !== 'd2' || !document || findD2(root)) return;
    report(document, {
      at: findEngineSetting(spec),
      severity: 'error',
      message: 'diagrams.engine is "d2", but the D2 package is not installed. Graphviz stands in.',
      hint: INSTALL_D2_HINT,
    });
  },
});
