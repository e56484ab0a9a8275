import { type EventHandlers, type Events, listen } from './events';
import { get, rootOf, set } from './native';
import { type Mutations, observe } from './observer';
import type { Field, Registry } from './registry';

/** Everything that ties us to one form element. */
export interface Connection<F> extends Events {
  /** The mutations that have not been handed over yet. */
  take(): Mutations<F> | undefined;
  /** Whether the form has since moved to another document or shadow root, or into one. */
  hasMoved(): boolean;
}

/** Starts listening to and observing the registry's form. `stop` leaves it as it was found. */
export function connect<F extends Field>(
  registry: Registry<F>,
  handlers: EventHandlers,
  onMutations: (mutations: Mutations<F>) => void,
): Connection<F> {
  const form = registry.form as HTMLFormElement;
  const root = rootOf(form);
  const events = listen(root, handlers);
  const observer = observe(root, registry, onMutations);
  const hadNoValidate = get(form, 'noValidate');
  set(form, 'noValidate', true);

  return {
    ...events,
    take: observer.take,
    hasMoved: () => get(form, 'isConnected') && rootOf(form) !== root,
    stop() {
      events.stop();
      observer.stop();
      set(form, 'noValidate', hadNoValidate);
    },
  };
}
