import { editor } from 'monaco-editor/editor';
// `features/suggest/register` does not bring the list of suggestions itself.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
// oxlint-disable-next-line import/default -- Vite makes this export
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/wordOperations/register';
import type { FieldInfo } from '../../workers/protocol.ts';
import { fieldsOfModel, registerLanguages, type Language } from './language.ts';

interface EditorOptions {
  label: string;
  language: Language;
  value: string;
  fields: () => readonly FieldInfo[];
  onType: (text: string) => void;
}

export interface Editor {
  /** Follows a change made elsewhere, such as an undo. */
  show(text: string): void;
  insert(text: string): void;
  dispose(): void;
}

/** A text box with help, and none of a programmer's furniture. */
const PLAIN: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  contextmenu: false,
  editContext: false,
  fixedOverflowWidgets: true,
  folding: false,
  fontSize: 13,
  lineDecorationsWidth: 8,
  lineNumbers: 'off',
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  padding: { top: 6, bottom: 6 },
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 6 },
  tabFocusMode: true,
  wordBasedSuggestions: 'off',
  wordWrap: 'on',
};

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };
registerLanguages();

const dark = matchMedia('(prefers-color-scheme: dark)');
const followScheme = () => editor.setTheme(dark.matches ? 'vs-dark' : 'vs');
dark.addEventListener('change', followScheme);
followScheme();

export function createEditor(
  container: HTMLElement,
  { label, language, value, fields, onType }: EditorOptions,
): Editor {
  const model = editor.createModel(value, language);
  const view = editor.create(container, { ...PLAIN, model, ariaLabel: label });
  const text = () => model.getValue(editor.EndOfLinePreference.LF);
  const toEnd = () => view.setPosition(model.getFullModelRange().getEndPosition());
  fieldsOfModel.set(model, fields);
  model.onDidChangeContent(({ isFlush }) => isFlush || onType(text()));
  toEnd();
  return {
    show(wanted) {
      if (wanted.replace(/\r\n?/g, '\n') === text()) return;
      model.setValue(wanted);
      toEnd();
    },
    insert(inserted) {
      view.executeEdits('insert', [
        { range: view.getSelection() ?? model.getFullModelRange(), text: inserted, forceMoveMarkers: true },
      ]);
      view.focus();
    },
    dispose() {
      view.dispose();
      model.dispose();
    },
  };
}
