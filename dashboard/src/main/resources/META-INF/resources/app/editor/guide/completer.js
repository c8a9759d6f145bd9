/** @import {Ace} from 'ace-builds' */
/** @import {Guide} from './Guide.js' */

/** Ace sorts by score, and the schema's order is more telling than the alphabet. */
const TOP_SCORE = 10_000;
const SCORE_STEP = 20;

/** @param {Ace.Editor} editor */
export const cursorOf = (editor) => editor.session.getDocument().positionToIndex(editor.getCursorPosition(), 0);

/**
 * Has an editor suggest as the user types.
 *
 * @param {typeof import('ace-builds')} ace
 * @param {Ace.Editor} editor
 * @param {Guide} guide
 * @param {() => string[]} variables
 */
export function offerCompletions(ace, editor, guide, variables) {
  editor.completers = [completer(guide, variables)];
  editor.setOptions({ enableBasicAutocompletion: true, enableLiveAutocompletion: true });

  const autocomplete = ace.require('ace/autocomplete').Autocomplete.for(editor);
  autocomplete.editor = editor; // which it would only learn when it first opens
  // Ace leaves a hidden field of its list within reach of Tab, and names a row by less than it shows.
  /** @type {Ace.Editor} */
  const list = autocomplete.getPopup();
  list.container.querySelector('textarea')?.setAttribute('tabindex', '-1');
  list.renderer.on('afterRender', () => {
    for (const row of list.container.querySelectorAll('[role=option]')) row.removeAttribute('aria-label');
  });
}

/** @param {Guide} guide @param {() => string[]} variables @returns {Ace.Completer} */
const completer = (guide, variables) => ({
  identifierRegexps: [/[\p{L}\p{N}_$.-]/u],
  getCompletions(editor, _session, _position, _prefix, answer) {
    answer(
      null,
      guide.complete(editor.getValue(), cursorOf(editor), variables()).map(({ name, text, kind, about }, index) => ({
        caption: name,
        value: text,
        meta: kind,
        docText: about.replaceAll('`', ''),
        score: TOP_SCORE - SCORE_STEP * index,
        // After a key, its values are the next thing to choose from.
        command: text === name ? undefined : 'startAutocomplete',
      })),
    );
  },
});
