import type { Feature } from '../kernel/contract/form';
import { ignoredConfig } from '../warnings/ignored-config';
import { lateFailure } from '../warnings/late-failure';
import { madeUpBlank } from '../warnings/made-up-blank';
import { missedValue } from '../warnings/missed-value';
import { misspeltRule } from '../warnings/misspelt-rule';
import { readOnlyRule } from '../warnings/read-only-rule';
import { removedRow } from '../warnings/removed-row';
import { submitInHandler } from '../warnings/submit-in-handler';
import { twoForms } from '../warnings/two-forms';
import { uncheckedSubmit } from '../warnings/unchecked-submit';
import { unnamedInput } from '../warnings/unnamed-input';
import { unseenError } from '../warnings/unseen-error';

declare const process: { env: { NODE_ENV?: string } };

/** Any preset, and in development the warnings too. Nothing else may import those, or they would ship. */
export function withWarnings(preset: Feature[]): Feature[] {
  try {
    if (process.env.NODE_ENV !== 'production') {
      return [
        ...preset,
        ignoredConfig,
        unnamedInput,
        misspeltRule,
        readOnlyRule,
        unseenError,
        madeUpBlank,
        uncheckedSubmit,
        missedValue,
        lateFailure,
        twoForms,
        removedRow,
        submitInHandler,
      ];
    }
  } catch {
    // With no bundler there is no `process`, and no telling a developer from a visitor.
  }
  return preset;
}
