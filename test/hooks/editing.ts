import { act } from '@testing-library/react';
import { submit } from '../core/page';
import { settle } from '../core/slow';
import { showForm } from './show';

export const wait = () => act(settle);

/** Shows fields in a form with a handler. `update` lays its config over the one in force. */
export function showEditor(fields, first = {}) {
  const saves = [];
  let config = {
    ...first,
    onSubmit(data, details) {
      saves.push({ data, ...details });
      return first.onSubmit?.(data);
    },
  };
  let children = fields;
  const { hook, update } = showForm(fields, config, {});
  return {
    hook,
    dirty: () => [...hook().store.getState().dirtyFields].sort(),
    /** Submits, and gives what the handler got, or nothing if the submit was refused. */
    async save() {
      const count = saves.length;
      submit();
      await wait();
      return saves[count];
    },
    async update(more, next = children) {
      children = next;
      config = { ...config, ...more };
      update(config, children);
      await wait();
    },
    async render(next) {
      children = next;
      update(config, children);
      await wait();
    },
  };
}
