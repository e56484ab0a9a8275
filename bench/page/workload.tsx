import type { ComponentProps, ComponentType, ReactElement, ReactNode } from 'react';
import { type ZodObject, type ZodString, z } from 'zod';

export const MESSAGE = 'Too short';
export const VALID = 'valid';

/** The one rule that every field has. */
export function check(value: unknown): string | undefined {
  return typeof value === 'string' && value.length >= 3 ? undefined : MESSAGE;
}

/** A form of text fields, each of which starts valid. */
export interface Workload {
  names: string[];
  values: Record<string, string>;
  /** Given when the form is to be validated by Zod, and not by a rule on each field. */
  schema?: ZodObject<Record<string, ZodString>>;
  /** The same fields as the rows of a list. */
  rows: { text: string }[];
  /** A record with as many rows, of three fields each. */
  table: { rows: Record<string, string>[] };
  onValid(values: object): void;
}

/** One library's way to write the forms. */
export interface Contender {
  Fields: ComponentType<Workload>;
  Rows: ComponentType<Workload>;
  /** An edit form of controlled widgets. */
  Widgets?: ComponentType<Workload>;
  /** A virtual list. */
  Window?: ComponentType<Workload>;
  /** Whether it hears of a keystroke without React's `onChange`. */
  isNative?: boolean;
}

export function createWorkload(
  size: number,
  byZod: boolean,
  onValid: Workload['onValid'],
): Workload {
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  const each = <T,>(make: () => T): Record<string, T> =>
    Object.fromEntries(names.map((name) => [name, make()]));
  return {
    names,
    values: each(() => VALID),
    schema: byZod ? z.object(each(() => z.string().min(3, MESSAGE))) : undefined,
    rows: names.map(() => ({ text: VALID })),
    table: { rows: names.map(() => ({ text: VALID, note: VALID, code: VALID })) },
    onValid,
  };
}

// Plain functions, so that sharing the markup adds no component to anybody's tree.

export function row(input: ComponentProps<'input'>, error?: ReactNode, key?: string): ReactElement {
  return (
    <div key={key}>
      <input {...input} />
      {error ? <p>{error}</p> : null}
    </div>
  );
}

interface WidgetProps extends Pick<ComponentProps<'input'>, 'value' | 'onBlur' | 'ref'> {
  onChange(value: string): void;
}

/** A control with no name, which reports a value and not an event. */
export function widget({ onChange, ...props }: WidgetProps, error?: ReactNode): ReactElement {
  return row({ ...props, onChange: (event) => onChange(event.target.value) }, error);
}

export function listButtons(add: () => void, remove: () => void): ReactElement {
  return (
    <>
      <button type="button" id="add" onClick={add}>
        Add
      </button>
      <button type="button" id="remove" onClick={remove}>
        Remove
      </button>
    </>
  );
}

export const submitButton: ReactElement = <button type="submit">Save</button>;

/** The row that is removed: half of the others are renumbered. */
export function middle(rows: unknown[]): number {
  return rows.length >> 1;
}
