// By its file, since the bare name is also that of a module of Node's.
import { toUnicode } from 'punycode/punycode.js';

/** The letters of a label must all come from one of these. Scripts that are written together count as one. */
const SCRIPTS = [
  ['Han', 'Hiragana', 'Katakana'],
  ['Han', 'Hangul'],
  ...['Arabic', 'Bengali', 'Devanagari', 'Gujarati', 'Hebrew', 'Tamil', 'Thai'].map((script) => [script]),
];

/** Scripts in which a whole Latin word can be imitated, each with some letters that give it away. */
const LATIN_LIKE: [script: string, unmistakable?: RegExp][] = [
  ['Cyrillic', /[бвджзийлмфцчшщэюя]/u],
  ['Greek', /[δζθλξπσφψω]/u],
  ['Armenian'],
  ['Georgian'],
];

// Accents that are easy to see. A dot below, or an i without its dot, is not.
const PLAIN_LATIN = /^(?:[a-z\dßæøœðþđł-][\u0300-\u0304\u0306\u0308\u030a-\u030c\u0326-\u0328]?|[ez]\u0307)+$/u;

function isWrittenIn(label: string, scripts: string[]): boolean {
  const letters = scripts.map((script) => `\\p{Script_Extensions=${script}}`).join('');
  return new RegExp(`^(?:[\\d-]|(?=[\\p{L}\\p{M}])[${letters}])+$`, 'u').test(label);
}

function cannotDeceive(label: string, topLevel: string): boolean {
  if (PLAIN_LATIN.test(label.normalize('NFD')) || SCRIPTS.some((scripts) => isWrittenIn(label, scripts))) return true;
  return LATIN_LIKE.some(
    ([script, unmistakable]) =>
      isWrittenIn(label, [script]) && (isWrittenIn(topLevel, [script]) || unmistakable?.test(label)),
  );
}

/**
 * A host in its own script: `xn--e1afmkfd.xn--p1ai` is `пример.рф`. One that could pass for another stays in punycode,
 * as in a browser's address bar. The rule is a strict form of the single-script level of UTS #39 §5.2.
 */
export function readableHost(host: string): string {
  if (!host.includes('xn--')) return host;
  try {
    const unicode = toUnicode(host);
    // Not every punycode stands for a name that leads back to it.
    if (new URL(`http://${unicode}`).hostname !== host) return host;
    const labels = unicode.replace(/\.$/, '').split('.');
    return labels.every((label) => cannotDeceive(label, labels.at(-1) ?? '')) ? unicode : host;
  } catch {
    return host;
  }
}
