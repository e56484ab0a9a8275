import type { Constraints } from '../dom/constraints';

/** Why a field fails: a constraint's name, `custom` for a rule, `schema` or `server`. */
export type ErrorCode = keyof Constraints | 'step' | 'badInput' | 'custom' | 'schema' | 'server';

/** The codes that have a built-in message. `unexpected` is for a rule or resolver that throws. */
export type MessageCode = Exclude<ErrorCode, 'server'> | 'unexpected';

/** What a function in `messages` is told. */
type MessageDetails = {
  name: string;
  /** The control that fails. A group has none. */
  element: HTMLElement | undefined;
  /** The constraint's value: the length, the bound, the step, the pattern or the type. */
  limit: string | number | undefined;
};

/** Text for the built-in codes. */
export type Messages<Message = string> = {
  [Code in MessageCode]?: Message | ((details: MessageDetails) => Message) | undefined;
};

/** Messages that are nested as the data is. */
export type NestedMessages<Message> =
  | { readonly [key: string]: Message | NestedMessages<Message> | null | undefined }
  | readonly (Message | NestedMessages<Message> | null | undefined)[];
