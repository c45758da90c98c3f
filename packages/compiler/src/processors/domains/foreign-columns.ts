import { defineRule } from '../../core/plugin.js';
import { suggestCorrection } from '../../core/suggest.js';
import { formatFirstFew } from '../../core/words.js';
import { findForeignTables, listModels } from './tables.js';

const MAX_LISTED = 8;

/** Checks the columns of the refs to other models. The DBML library checks those within one. */
export const foreignColumns = defineRule({
  id: 'unknown-column',
  check(spec, report) {
    for (const { document, tag } of listModels(spec)) {
      if (!tag.parsed?.mentions.length) continue;
      const foreign = findForeignTables(document, spec);
      for (const { table, columns } of tag.parsed.mentions) {
        const found = foreign.get(table);
        if (!found) continue;
        const known = found.table.columns.map(({ name }) => name);
        for (const { name, at } of columns.filter((each) => !known.includes(each.name))) {
          report(document, {
            at,
            message: `The table "${table}" has no column "${name}".`,
            ...suggestCorrection(
              name,
              known,
              `It has ${formatFirstFew(known, 'and', MAX_LISTED)}.`,
            ),
            hintScope: found.model.tag.scope,
          });
        }
      }
    }
  },
});
