/** @import {Ace} from 'ace-builds' */
/** @import {Fix, StudyFault} from '../types.js' */
import { html, useEffect, useLayoutEffect, useMemo, useRef, useState } from '../../lib/html.js';
import { json } from '../api.js';
import { useResource } from '../hooks/useResource.js';
import { Awaiting } from '../ui/states.js';
import { loadAce } from './ace.js';
import { cursorOf, offerCompletions } from './guide/completer.js';
import { Guide } from './guide/Guide.js';
import { KeyHelp } from './guide/KeyHelp.js';

/** @typedef {{goTo: (line: number) => void, apply: (fix: Fix) => void}} Handle */

const LABEL_ID = 'study-label';

const OPTIONS = {
  useWorker: false, // before the mode, which would start one
  mode: 'ace/mode/yaml',
  tabSize: 2,
  wrap: true,
  showPrintMargin: false,
  showFoldWidgets: false,
  minLines: 18,
  maxLines: 32,
};

const loadGuide = async () => new Guide(await json('../study.schema.json'));

/** @param {typeof import('ace-builds')} ace @param {Ace.Editor} editor @returns {Handle} */
const handleOf = (ace, editor) => ({
  goTo(line) {
    editor.gotoLine(line, 0, false);
    editor.focus();
  },
  apply({ line, column, found, replacement }) {
    const lines = editor.session.getDocument();
    const start = { row: line - 1, column: column - 1 };
    const end = lines.indexToPosition(lines.positionToIndex(start, 0) + found.length, 0);
    const range = ace.Range.fromPoints(start, end);
    // The text may have changed since it was checked.
    const isStillThere = editor.session.getTextRange(range).replace(/\s/g, ' ') === found.replace(/\s/g, ' ');
    editor.selection.setRange(range);
    if (isStillThere) editor.session.replace(range, replacement);
    editor.clearSelection();
    editor.focus();
  },
});

/**
 * @param {object} props
 * @param {string} props.text
 * @param {StudyFault | null} props.fault marked at its line
 * @param {string[]} props.variables those of the last version that passed the check
 * @param {(handle: Handle) => void} props.onReady called once the editor has loaded
 * @param {(text: string) => void} props.onChange
 * @param {() => void} props.onRun
 */
export function CodeEditor({ text, fault, variables, onReady, onChange, onRun }) {
  const resource = useResource(loadAce, 'ace');
  const ace = resource.value;
  const host = useRef(/** @type {HTMLElement | null} */ (null));
  const hint = useRef(/** @type {HTMLElement | null} */ (null));
  const [editor, setEditor] = useState(/** @type {Ace.Editor | null} */ (null));
  const latest = useRef({ text, variables, onChange, onRun });
  latest.current = { text, variables, onChange, onRun };
  const guide = useResource(loadGuide, 'guide').value;
  const [cursor, setCursor] = useState(/** @type {number | null} */ (null));
  const explanation = useMemo(
    () => (guide && cursor !== null ? guide.explain(text, cursor) : null),
    [guide, text, cursor],
  );

  useEffect(() => {
    if (!ace || !host.current) return undefined;
    const created = ace.edit(host.current, { ...OPTIONS, value: latest.current.text });
    created.renderer.setScrollMargin(8, 8, 0, 0);
    // Ace removes an aria-label whenever the focus comes.
    host.current.querySelector('textarea')?.setAttribute('aria-labelledby', LABEL_ID);
    created.selection.on('changeCursor', () => setCursor(cursorOf(created)));
    created.on('change', () => latest.current.onChange(created.getValue()));
    created.commands.addCommands([
      { name: 'run', bindKey: { win: 'Ctrl-Enter', mac: 'Command-Enter' }, exec: () => latest.current.onRun() },
      // Tab indents, so the keyboard needs another way out.
      { name: 'leave', bindKey: 'Esc', exec: () => hint.current?.focus() },
    ]);
    setEditor(created);
    return () => created.destroy();
  }, [ace]);

  useEffect(() => {
    if (ace && editor && guide) offerCompletions(ace, editor, guide, () => latest.current.variables);
  }, [ace, editor, guide]);

  // A text from outside, such as an opened file, is an edit that can be undone.
  useLayoutEffect(() => {
    if (editor && editor.getValue() !== text) editor.setValue(text, -1);
  }, [editor, text]);

  useEffect(() => {
    if (!ace || !editor || !fault) return undefined;
    const { session } = editor;
    const row = Math.min(fault.line, session.getLength()) - 1;
    session.setAnnotations([{ row, type: 'error', text: `${fault.problem}. ${fault.suggestion}` }]);
    const marker = session.addMarker(new ace.Range(row, 0, row, Infinity), 'fault-line', 'fullLine');
    return () => {
      session.clearAnnotations();
      session.removeMarker(marker);
    };
  }, [ace, editor, fault]);

  useEffect(() => {
    if (ace && editor) onReady(handleOf(ace, editor));
  }, [ace, editor, onReady]);

  function suggest() {
    editor?.focus();
    editor?.execCommand('startAutocomplete');
  }

  return html`
    <div class="code-editor">
      ${!ace && html`<${Awaiting} resource=${resource} what="the editor" />`}
      <span id=${LABEL_ID} hidden>Study</span>
      <div ref=${host}></div>
      ${ace && guide && html`<${KeyHelp} explanation=${explanation} onSuggest=${suggest} />`}
      <p class="muted" tabindex="-1" ref=${hint}><kbd>Ctrl</kbd>+<kbd>Space</kbd> suggests. <kbd>Ctrl</kbd>+<kbd>Enter</kbd> runs the study. <kbd>Esc</kbd> leaves the editor.</p>
    </div>
  `;
}
