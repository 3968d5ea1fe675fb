import { printReport } from './preview/print.ts';
import { screen } from './state/navigation.ts';
import type { OpenReport } from './state/open-report.ts';

/** Text that is not in the report yet has the browser's own undo. */
const isDraft = (target: EventTarget | null) => target instanceof Element && target.closest('dialog, .draft');

function actionFor(event: KeyboardEvent, report: OpenReport): (() => unknown) | undefined {
  const key = event.key.toLowerCase();
  if (key === 'p') return () => printReport(report);
  if (isDraft(event.target)) return undefined;
  if (key === 'y' || (key === 'z' && event.shiftKey)) return () => report.redo();
  return key === 'z' ? () => report.undo() : undefined;
}

export function listenForShortcuts(): void {
  const onKey = (event: KeyboardEvent) => {
    if (!screen.report || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    const action = actionFor(event, screen.report);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  // Captured, so that Monaco and the text boxes share the report's one undo history.
  addEventListener('keydown', onKey, { capture: true });
}
