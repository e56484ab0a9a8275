import { columnOf } from '../data/names';
import type { Feature } from '../kernel/contract/form';
import type { Contribution } from '../kernel/contract/hooks';

export interface Voice extends Contribution {
  /** Tells the developer of a mistake, unless this form has told them already. */
  warn(kind: string, subject: string, text: string): void;
}

/** The way to the console that all warnings share. A mistake in every row of a list is one mistake. */
export const voice: Feature<Voice> = () => {
  const said = new Set<string>();
  return {
    warn(kind, subject, text) {
      const mark = `${kind} ${columnOf(subject)}`;
      if (said.has(mark)) return;
      said.add(mark);
      console.warn(`rapid-form: ${text}`);
    },
  };
};
