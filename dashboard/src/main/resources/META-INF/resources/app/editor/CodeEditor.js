/** @import {Ace} from 'ace-builds' */
/** @import {StudyFault} from '../types.js' */
import { html, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from '../../lib/html.js';
import { useResource } from '../hooks/useResource.js';
import { Awaiting } from '../ui/states.js';
import { loadAce } from './ace.js';

const OPTIONS = {
  useWorker: false, // before the mode, which would start one
  mode: 'ace/mode/yaml',
  tabSize: 2,
  fontSize: 14,
  wrap: true,
  showPrintMargin: false,
  showFoldWidgets: false,
  minLines: 18,
  maxLines: 32,
};

/**
 * @param {object} props
 * @param {string} props.text
 * @param {StudyFault | null} props.fault marked at its line
 * @param {{current: {goTo: (line: number) => void} | null}} props.handle
 * @param {(text: string) => void} props.onChange
 * @param {() => void} props.onRun
 */
export function CodeEditor({ text, fault, handle, onChange, onRun }) {
  const resource = useResource(loadAce, 'ace');
  const ace = resource.value;
  const host = useRef(/** @type {HTMLElement | null} */ (null));
  const hint = useRef(/** @type {HTMLElement | null} */ (null));
  const [editor, setEditor] = useState(/** @type {Ace.Editor | null} */ (null));
  const latest = useRef({ text, onChange, onRun });
  latest.current = { text, onChange, onRun };

  useEffect(() => {
    if (!ace || !host.current) return undefined;
    const created = ace.edit(host.current, { ...OPTIONS, value: latest.current.text });
    created.renderer.setScrollMargin(8, 8, 0, 0);
    host.current.querySelector('textarea')?.setAttribute('aria-label', 'Study');
    created.on('change', () => latest.current.onChange(created.getValue()));
    created.commands.addCommands([
      { name: 'run', bindKey: { win: 'Ctrl-Enter', mac: 'Command-Enter' }, exec: () => latest.current.onRun() },
      // Tab indents, so the keyboard needs another way out.
      { name: 'leave', bindKey: 'Esc', exec: () => hint.current?.focus() },
    ]);
    setEditor(created);
    return () => created.destroy();
  }, [ace]);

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

  useImperativeHandle(
    handle,
    () => ({
      goTo(/** @type {number} */ line) {
        editor?.gotoLine(line, 0, false);
        editor?.focus();
      },
    }),
    [editor],
  );

  return html`
    <div class="code-editor">
      ${!ace && html`<${Awaiting} resource=${resource} what="the editor" />`}
      <div ref=${host}></div>
      <p class="muted" tabindex="-1" ref=${hint}><kbd>Ctrl</kbd>+<kbd>Enter</kbd> runs the study. <kbd>Esc</kbd> leaves the editor.</p>
    </div>
  `;
}
