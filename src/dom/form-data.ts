// jsdom fires no `formdata` event, so there a `FormData` is amended by hand.
import type { Control } from './controls';
import { windowOf } from './native';
import { readFormData } from './read';

type Amend = (data: FormData) => void;

const amended = new WeakSet<FormData>();

function amendOnce(form: HTMLFormElement, data: FormData, amend: Amend): FormData {
  if (!('FormDataEvent' in windowOf(form)) && !amended.has(data)) amend(data);
  amended.add(data);
  return data;
}

/** What a form would submit, with what `amend` adds where no event has it called. */
export function readAmended(
  form: HTMLFormElement,
  submitter: HTMLElement | undefined,
  amend: Amend,
): FormData {
  return amendOnce(form, readFormData(form, submitter), amend);
}

/** Does the same for each `FormData` that the app makes of the form as it handles this submit. */
export function amendUntilTaskEnds(form: HTMLFormElement, amend: Amend): void {
  if ('FormDataEvent' in windowOf(form)) return;
  const Native = globalThis.FormData;
  const Amending = new Proxy(Native, {
    construct(_, given: [HTMLFormElement?]) {
      const data = new Native(...given);
      return given[0] === form ? amendOnce(form, data, amend) : data;
    },
  });
  globalThis.FormData = Amending;
  queueMicrotask(() => {
    if (globalThis.FormData === Amending) globalThis.FormData = Native;
  });
}

/** Whether a control writes its number with a dot, in any locale. */
export function isNumeric(control: Control | undefined): boolean {
  return control?.type === 'number' || control?.type === 'range';
}

/** A server cannot see an input's type, and by a locale might read its 1.125 as 1125. */
export function unambiguous(number: unknown): string {
  return `${number}`.replace(/^-?\d+\.\d{3}$/, '$&0');
}
