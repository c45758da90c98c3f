// Text that `init` wrote carries a checksum, so that a later run can tell whether it was edited.
import { createHash } from 'node:crypto';
import { formatAddition, matchNewlines } from '../../disk/newlines.js';
import type { TextEdit } from '../project-files.js';

const STAMP = /<!-- starspec init updates this text until you edit it: (\w+) -->/;
const [START, END] = ['<!-- starspec:start -->', '<!-- starspec:end -->'];
const MARKER = /^[ \t]*<!-- starspec:(start|end) -->[ \t]*(?=\r?$)/gm;

/** Git and formatters change line endings and wrapping, which is no edit. */
function computeChecksum(text: string): string {
  const words = text.replace(STAMP, '').replace(/\s+/g, ' ').trim();
  return createHash('sha256').update(words).digest('hex').slice(0, 8);
}

function addStamp(text: string): string {
  return `${text}\n<!-- starspec init updates this text until you edit it: ${computeChecksum(text)} -->\n`;
}

/** Makes `wanted` the whole text, unless the old one has the user's edits. */
export function writeGeneratedText(wanted: string, noun = 'it'): TextEdit {
  return (text) => {
    const checksum = computeChecksum(text);
    if (checksum === computeChecksum(wanted)) return text;
    if (text.trim() === '' || STAMP.exec(text)?.[1] === checksum)
      return matchNewlines(addStamp(wanted), text);
    return {
      obstacle: `${noun} has your edits; delete it and run init again for the current text`,
    };
  };
}

/** Puts `wanted` between the two markers, which are added at the end if the file has none. */
export function writeSection(wanted: string): TextEdit {
  return (text) => {
    const [start, end, ...others] = text.matchAll(MARKER);
    if (!start) return text + formatAddition(`${START}\n\n${addStamp(wanted)}${END}\n`, text);
    if (start[1] !== 'start' || end?.[1] !== 'end' || others.length > 0)
      return { obstacle: `it needs one ${START} and then one ${END}; fix them and run init again` };
    const from = start.index + start[0].length;
    const old = text.slice(from, end.index);
    const section = writeGeneratedText(wanted, 'its StarSpec section')(old);
    if (typeof section !== 'string') return section;
    if (section === old) return text;
    return text.slice(0, from) + matchNewlines('\n\n', text) + section + text.slice(end.index);
  };
}
