import type { AnyConfig } from '../types/untyped';
import type { Entry } from './contract/field';
import { misuse } from './misuse';

function checkEventType(eventType: unknown, name?: string): void {
  if (eventType != null && !/^(input|blur|change|submit)$/.test(eventType as string)) {
    misuse('eventType', eventType, name);
  }
}

/** Throws for a config that could not be obeyed, and so would let data through. */
export function checkConfig({ eventType, resolver, validations }: AnyConfig): void {
  checkEventType(eventType);
  // An ArkType schema is itself a function.
  if (resolver && (typeof resolver !== 'function' || '~standard' in resolver)) misuse('resolver');
  for (const name in validations) {
    const entry = validations[name] as Entry | undefined;
    if (!entry) continue;
    if (Object(entry) !== entry || '~standard' in entry || 'exec' in entry || 0 in entry) {
      misuse('rule', name);
    }
    if (entry.eventType) checkEventType(entry.eventType, name);
  }
}
