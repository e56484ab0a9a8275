import { describe } from '../dom/describe';
import type { Named } from '../kernel/contract/field';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';
import { secrets } from './secrets';

/** Why a submit did not go through, as things stood then. */
export interface Refused {
  /** Whether it was stopped before the app got it, or else failed afterwards. */
  wasInvalid: boolean;
  reasons: Named<string>[];
}

export interface Refusals extends Contribution {
  last(): Refused | undefined;
}

/** Remembers why the last submit was refused, which the errors no longer say once they are mended. */
export const refusals: Feature<Refusals> = (form) => {
  const { fields, display } = form;
  const { explain } = form.use(secrets);
  let last: Refused | undefined;

  function note(wasInvalid = false): void {
    const reasons = fields.all().flatMap((field): Named<string>[] => {
      const failure = display.failures.get(field);
      if (failure) return [[field.name || 'the form', explain(field, failure)]];
      return display.crashed.has(field) ? [[field.name, 'its rule threw']] : [];
    });
    for (const control of wasInvalid ? fields.invalidOthers() : []) {
      reasons.push([describe(control), 'has no name, and fails its constraints']);
    }
    last = { wasInvalid, reasons };
    form.store.touch();
  }

  return {
    last: () => last,
    hooks: {
      attempt() {
        last = undefined;
      },
      fail: () => form.settle.whenRendered(() => form.submit.last && note()),
      refuse(wasInvalid) {
        if (!wasInvalid) return;
        note(true);
        form.settle.update();
      },
    },
  };
};
