/** What an adapter tells a form about itself. None of it is public. */
export interface AdapterMarks {
  /** Tells another schema from an adapter that is only new on each render. */
  '~schema'?: unknown;
  /** Milliseconds ahead of UTC of the zone in which times are read, and so have to be written. */
  '~offset'?: ((instant: number) => number) | undefined;
}
