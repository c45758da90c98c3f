// Recognises tests that are functions or methods, and groups that are classes. Their annotations
// are so alike between languages that one set of patterns reads them all.
import { STRINGS } from '../syntax/line-layout.js';
import { unescapeTitle } from './call-header.js';
import { NAME_WILDCARD, type TestHeader } from './declaration.js';

export const TYPE_NAME = /(?<![\p{L}\p{N}_])[\p{Lu}_][\p{L}\p{N}_]*/gu;
const TEST_ANNOTATION =
  /(?:[@[]|,\s*)(?:[\w.:\\]*(?:Test|test)(?:Case|CaseSource|Method|Factory|Template|_case)?|\w*(?:Fact|Theory))\b/;
const HOOK_ANNOTATION =
  /[@[](?:[\w.]*fixture|Before|After|(?:OneTime)?(?:SetUp|TearDown)|\w+(?:Initialize|Cleanup))/;
const HOOK_NAME = /^(set_?up|tear_?down|TestMain$|Dispose|InitializeAsync$|__init__$|init$)/i;
/** An `xfail` with a condition, like a `skipif`, is left to the report. */
const SKIP_ANNOTATION =
  /@(?:[\w.]+\.)?(?:skip|Disabled|Ignore|expectedFailure|xfail(?!\s*\(\s*(?![\s)]|(?:reason|strict|raises|run)\s*=)))\b|#\[ignore\b/;
const ROWS_ANNOTATION =
  /parametri[sz]e|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory|TestCase|DataRow|DynamicData|dataProvider|TestWith|rstest|test_case/i;
const DISPLAY_NAME = /(?:DisplayName\s*[(=]|TestName\s*=|@Test\s*\()\s*"((?:\\.|[^"\\])*)"/g;
const ROW_NAME = /@(?:ParameterizedTest|RepeatedTest)\s*\([^"@]*?name\s*=\s*"((?:\\.|[^"\\])*)"/;

function listDisplayNames(annotations: string): string[] {
  return [...annotations.matchAll(DISPLAY_NAME)].map(([, name = '']) => unescapeTitle(name));
}

/** Gradle names a row of a JUnit test by the row's display name alone, without its method. */
function listRowNames(annotations: string, displayName: string): string[] {
  const pattern = ROW_NAME.exec(annotations)?.[1];
  if (pattern !== undefined) {
    const name = unescapeTitle(pattern).replaceAll("''", "'");
    return [name.replace(/\{displayName\}/g, () => displayName).replace(/\{.*?\}/g, NAME_WILDCARD)];
  }
  if (/@ParameterizedTest\b/.test(annotations)) return [`[${NAME_WILDCARD}] ${NAME_WILDCARD}`];
  if (/@RepeatedTest\b/.test(annotations))
    return [`repetition ${NAME_WILDCARD} of ${NAME_WILDCARD}`];
  // A source of cases gives them any name, in JUnit and in NUnit.
  return /@Test(Factory|Template)\b|TestCaseSource/.test(annotations) ? [NAME_WILDCARD] : [];
}

/**
 * `annotations` is the text before the name. Any function but a hook is declared, since a report
 * may show that it is a test. `isTestName` says whether the language runs it for its name alone.
 */
export function readFunctionHeader(
  name: string,
  annotations: string,
  isTestName: boolean,
): TestHeader | undefined {
  const bare = annotations.replace(STRINGS, '""');
  const isAnnotated = TEST_ANNOTATION.test(bare);
  if (HOOK_ANNOTATION.test(bare) || (!isAnnotated && HOOK_NAME.test(name))) return undefined;
  const displayNames = listDisplayNames(annotations);
  // JUnit's ReplaceUnderscores generator makes a sentence of the name.
  const sentence = isAnnotated && name.includes('_') ? [name.replaceAll('_', ' ')] : [];
  const rowNames = listRowNames(annotations, displayNames[0] ?? name + NAME_WILDCARD);
  return {
    kind: 'test',
    name,
    aliases: [...displayNames, ...sentence, ...rowNames],
    isIdentifier: true,
    isSkipped: SKIP_ANNOTATION.test(bare),
    isRepeated: ROWS_ANNOTATION.test(bare),
    isTentative: !isAnnotated && !isTestName,
  };
}

/** `heritage` is the text between the class's name and its body. */
export function readClassHeader(name: string, annotations: string, heritage: string): TestHeader {
  const bases = heritage.match(TYPE_NAME) ?? [];
  return {
    kind: 'group',
    name,
    aliases: listDisplayNames(annotations),
    isIdentifier: true,
    isSkipped: SKIP_ANNOTATION.test(annotations.replace(STRINGS, '""')),
    isPartial: /\bpartial\b/.test(annotations),
    bases,
  };
}
