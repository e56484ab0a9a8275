import { call, get, query, rootOf } from '../dom/native';
import type { Feature } from '../kernel/contract/form';
import { voice } from './voice';

/**
 * One hook whose ref is on two forms, of which only the later is validated. That is no mistake while
 * an old form fades out, so it takes two that came together, or somebody who uses the earlier one.
 */
export const twoForms: Feature = (form) => {
  const { attachment } = form;
  const { warn } = form.use(voice);
  /** For each form that has been attached, those that were on the page the first time. */
  const company = new WeakMap<Element, WeakSet<Element>>();

  function report(left: HTMLFormElement): void {
    const name = query(left, '[name]')[0]?.getAttribute('name');
    warn(
      'twoForms',
      '',
      `one useRapidForm() is on two forms at once, so the one${name ? ` with "${name}"` : ' that came first'} is not validated. Call the hook once for each form.`,
    );
  }

  function onUse({ currentTarget }: Event): void {
    if (attachment.element && attachment.element !== currentTarget) {
      report(currentTarget as HTMLFormElement);
    }
  }

  return {
    hooks: {
      attach() {
        const element = attachment.element as HTMLFormElement;
        if (company.has(element)) return;
        company.set(element, new WeakSet(query(rootOf(element), 'form')));
      },

      supersede(next) {
        const left = attachment.element as HTMLFormElement;
        if (!get(left, 'isConnected')) return;
        if (!company.has(next) && company.get(left)?.has(next)) report(left);
        else for (const type of ['input', 'submit']) call(left, 'addEventListener', type, onUse);
      },
    },
  };
};
