/** Calls `listener` when the page is hidden, which on a phone may be its last event. Returns the way to stop. */
export function onHidden(listener: () => void): () => void {
  const check = (): unknown => document.visibilityState === 'hidden' && listener();
  document.addEventListener('visibilitychange', check);
  return () => document.removeEventListener('visibilitychange', check);
}
