/** Where the cursor stands in a study. A study that is being typed is seldom valid YAML, so no parser would tell. */

/** The step from a list to one of its items. */
export const ITEM = '[]';

/**
 * A mapping or a list.
 * @typedef {object} Collection
 * @property {Collection | null} parent
 * @property {string} step the parent's key for it, or ITEM
 * @property {boolean} list
 * @property {number | null} indent null within brackets or braces
 * @property {string | null} key the one whose value comes next
 * @property {Map<string, string | Collection>} entries
 */

/**
 * @typedef {object} Place
 * @property {Collection} within
 * @property {string | null} under the key, or ITEM, whose value this is; null where a key stands
 * @property {string} word all of the key or value
 * @property {string} typed the part of it before the cursor
 * @property {boolean} hasColon
 */

const GAP = /\s*/y;
const COMMENT = /#.*/y;
const DASH = /-(?=\s|$)/y;
const QUOTED = /"(?:\\.|[^"\\\n])*"?|'(?:''|[^'\n])*'?/y;
const PLAIN = /\S(?:(?!:(?:\s|$)|\s#).)*/y;
const PLAIN_IN_FLOW = /\S(?:(?!:(?:[\s,\]}]|$)|\s#)[^\r\n,[\]{}])*/y;
const COLON = / *:/y;
const KEY_AT_MARGIN = /[\w$]+:(?=\s|$)/y;

/** @param {Collection | null} parent @param {boolean} list @param {number | null} indent @returns {Collection} */
const collection = (parent, list, indent) => ({
  parent,
  step: parent?.list ? ITEM : (parent?.key ?? ''),
  list,
  indent,
  key: null,
  entries: new Map(),
});

/** The block collection to which a line's key or dash belongs. A list may be indented as far as its key. @param {Collection | null} top @param {number} column @param {boolean} list */
function blockAt(top, column, list) {
  let open = top;
  while (open && (open.indent === null || open.indent > column || (open.indent === column && open.list && !list))) {
    open = open.parent;
  }
  return open?.indent === column && open.list === list ? open : collection(open, list, column);
}

class Scanner {
  /** @type {Collection | null} */
  top = null;
  /** @type {Collection | null} */
  root = null;
  /** Whether a key may start here in block style: first on its line, or after a dash. */
  fresh = true;
  index = 0;
  lineStart = 0;
  /** @type {Place | null | undefined} null within a comment or a block of text */
  place = undefined;

  /** @param {string} text @param {number} cursor */
  constructor(text, cursor) {
    this.text = text;
    this.cursor = cursor;
  }

  get inFlow() {
    return this.top?.indent === null;
  }

  /** @param {RegExp} pattern */
  peek(pattern) {
    pattern.lastIndex = this.index;
    return pattern.exec(this.text)?.[0];
  }

  /** @param {number} end */
  advanceTo(end) {
    const newline = this.text.slice(this.index, end).lastIndexOf('\n');
    if (newline >= 0) {
      this.lineStart = this.index + newline + 1;
      this.fresh = true;
    }
    this.index = end;
  }

  /** Goes to the end, since `kind` and `sweep` may stand below the cursor. */
  scan() {
    for (;;) {
      const next = this.index + (this.peek(GAP)?.length ?? 0);
      const beforeWord = this.cursor === next && /[^,\]}#]/.test(this.text.charAt(next));
      if (this.place === undefined && this.cursor <= next && !beforeWord) {
        this.advanceTo(Math.max(this.index, this.cursor));
        this.settle(/[\s,[{]/.test(this.text.charAt(this.index - 1) || ' ') ? this.placeOf('', false) : null);
      }
      this.advanceTo(next);
      if (next === this.text.length) return;
      this.token();
    }
  }

  token() {
    const sign = this.text.charAt(this.index);
    const column = this.index - this.lineStart;
    // A brace that is not closed yet must not swallow the rest of the study.
    if (column === 0 && this.root?.indent === 0 && this.peek(KEY_AT_MARGIN)) this.top = this.root;

    if (sign === '#') return this.skip(this.peek(COMMENT)?.length ?? 1);
    if (sign === '{' || sign === '[') this.enter(collection(this.top, sign === '[', null));
    else if (this.top && this.inFlow && '}]'.includes(sign)) this.top = this.top.parent;
    else if (this.top && this.inFlow && sign === ',') this.top.key = null;
    else if (!this.inFlow && this.fresh && this.peek(DASH)) this.enter(blockAt(this.top, column, true));
    else if (!this.inFlow && '|>'.includes(sign)) return this.skipText();
    else return this.scalar();
    this.fresh = sign === '-';
    return void this.index++;
  }

  /** The lines below may belong to a mapping that the cursor begins. @param {Place | null} place */
  settle(place) {
    this.place = place;
    if (place?.under === null) this.enter(place.within);
  }

  /** @param {number} length */
  skip(length) {
    if (this.place === undefined && this.cursor <= this.index + length) this.place = null;
    this.advanceTo(this.index + length);
  }

  /** A block of text runs for as long as its lines are indented further than its key. */
  skipText() {
    const lines = new RegExp(`.*(?:\\s*\\n {${(this.top?.indent ?? 0) + 1}}.*)*`, 'y');
    this.skip(this.peek(lines)?.length ?? 1);
  }

  /** @param {Collection} entered */
  enter(entered) {
    entered.parent?.entries.set(entered.step, entered);
    this.root ??= entered;
    this.top = entered;
  }

  scalar() {
    const written = this.peek(QUOTED) ?? this.peek(this.inFlow ? PLAIN_IN_FLOW : PLAIN) ?? ' ';
    const word = written.trim().replace(/^(["'])(.*)\1$/, '$2');
    const start = this.index;
    this.index += written.length;
    const colon = this.peek(COLON) ?? '';
    const end = this.index + colon.length;
    this.index = start;
    const place = this.placeOf(word, colon !== '');
    if (this.place === undefined && this.cursor <= end) this.settle(place);
    if (place?.under === null && colon) {
      this.enter(place.within);
      place.within.key = word;
      place.within.entries.set(word, '');
    } else if (place?.under) {
      place.within.entries.set(place.under, word);
    }
    this.index = end;
    this.fresh = false;
  }

  /** For a word that starts at the index. @param {string} word @param {boolean} hasColon @returns {Place | null} */
  placeOf(word, hasColon) {
    const startsLine = this.fresh && !this.inFlow;
    const within = startsLine ? blockAt(this.top, this.index - this.lineStart, false) : this.top;
    return (
      within && {
        within,
        under: startsLine ? null : within.list ? ITEM : within.key,
        word,
        typed: this.text.slice(this.index, Math.max(this.index, Math.min(this.cursor, this.index + 200))),
        hasColon,
      }
    );
  }
}

/** Whether a word could be the first key of a block, or else a value in place of that block. @param {Place} place */
export const isUndecided = ({ within, under }) =>
  under === null && within.indent !== null && within.parent !== null && within.entries.size === 0;

/**
 * @param {string} text
 * @param {number} cursor
 * @returns {{place: Place | null, variables: string[]}} the variables are those under `sweep`
 */
export function placeAt(text, cursor) {
  const scanner = new Scanner(text, cursor);
  scanner.scan();
  const sweep = scanner.root?.entries.get('sweep');
  return { place: scanner.place ?? null, variables: typeof sweep === 'object' ? [...sweep.entries.keys()] : [] };
}
