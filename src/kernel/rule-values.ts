import { toKey } from '../data/names';
import { copyText } from '../data/text';
import type { Fields } from './contract/parts';

/** Stands for every key among a rule's reads. */
export const EVERY = '';

/** A proxy's handler, which knows whose reads it reports. */
interface Reader<Owner> extends ProxyHandler<object> {
  owner: Owner;
}

/**
 * Makes the `values` that a rule is given: flat, and reporting each read. They are looked up on
 * demand, whatever the form's size.
 */
export function trackValues<Owner>(
  fieldsOf: () => Fields,
  onRead: (owner: Owner, key: string) => void,
): (owner: Owner) => Record<string, string> {
  function get(this: Reader<Owner>, _: unknown, name: string | symbol): unknown {
    if (typeof name !== 'string') return;
    onRead(this.owner, toKey(name));
    const field = fieldsOf().byKey.get(toKey(name));
    return field?.source && copyText(field.value);
  }

  function has(this: Reader<Owner>, _: unknown, name: string | symbol): boolean {
    return get.call(this, _, name) !== undefined;
  }

  function ownKeys(this: Reader<Owner>): string[] {
    onRead(this.owner, EVERY);
    return fieldsOf()
      .all()
      .flatMap((field) => (field.source ? field.name : []));
  }

  function getOwnPropertyDescriptor(
    this: Reader<Owner>,
    _: unknown,
    name: string | symbol,
  ): PropertyDescriptor | undefined {
    const value = get.call(this, _, name);
    return value === undefined ? value : { value, enumerable: true, configurable: true };
  }

  return (owner) => {
    const reader: Reader<Owner> = { owner, get, has, ownKeys, getOwnPropertyDescriptor };
    return new Proxy<Record<string, string>>({}, reader);
  };
}
