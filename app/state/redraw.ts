// The screen is a function of the state. Whatever changes the state calls `redraw`.

let draw: (() => void) | undefined;
let isQueued = false;

export function onRedraw(listener: () => void): void {
  draw = listener;
}

export function redraw(): void {
  if (isQueued) return;
  isQueued = true;
  queueMicrotask(() => {
    isQueued = false;
    draw?.();
  });
}
