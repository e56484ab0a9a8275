/** `onClick={reset}` passes its event, which is no argument. */
export function unlessEvent<T>(value: T): T | undefined {
  return typeof (value as Event | undefined)?.preventDefault === 'function' ? undefined : value;
}
