import { posix } from 'node:path';
import { readPackageVersion, type JsonObject } from '@starspec/compiler/base';
import type { Diagnostic, RelatedLocation } from '@starspec/compiler/core';
import { CODES } from '@starspec/compiler/processors';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** In a SARIF message, brackets make a link and braces a placeholder. */
function toSarifMessage(text: string): JsonObject {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}

function toSarifLocation({ file, line, column }: RelatedLocation, folder: string): JsonObject {
  const uri = posix.join(folder, file).split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column },
    },
  };
}

function toSarifRule(id: string): JsonObject {
  const [level, meaning] = (Object.hasOwn(CODES, id) && CODES[id]) || [];
  if (!level || !meaning) return { id };
  return { id, shortDescription: toSarifMessage(meaning), defaultConfiguration: { level } };
}

/** Builds a SARIF 2.1.0 log. `folder` is the project's path in the repository. */
export function buildSarifLog(diagnostics: readonly Diagnostic[], folder: string): JsonObject {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.code,
    ruleIndex: codes.indexOf(diagnostic.code),
    level: diagnostic.severity,
    message: toSarifMessage([diagnostic.message, diagnostic.hint ?? ''].join(' ').trim()),
    locations: [toSarifLocation(diagnostic, folder)],
    relatedLocations: diagnostic.related.map((related, id) => ({
      id,
      ...toSarifLocation(related, folder),
      message: toSarifMessage(related.message),
    })),
  }));
  const driver = { name: 'StarSpec', version: readPackageVersion(), rules: codes.map(toSarifRule) };
  return {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}
