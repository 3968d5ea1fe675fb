import { redraw } from './redraw.ts';

export const offline = { isReady: false };

export function prepareForOffline(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  // Without a service worker the app still works online, and never says that it is ready.
  navigator.serviceWorker.register('sw.js').catch(() => {});
  // It only becomes active once it has stored every file.
  void navigator.serviceWorker.ready.then(() => {
    offline.isReady = true;
    redraw();
  });
}
