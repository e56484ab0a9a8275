import {
  createElement as h,
  type ReactElement,
  type SyntheticEvent,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { createPortal } from 'react-dom';
import { kernelOf } from '../kernel/create-kernel';
import { useStore } from '../react/context';
import type { FormStore } from '../types/store';
import { homeOf, joinDock } from './dock';
import { Panel } from './panel';
import { refusals } from './refusals';

function stop(event: SyntheticEvent): void {
  event.stopPropagation();
}

/** React passes a portal's events to the components around it, and so to the form's own handlers. */
const CONTAINED = {
  onChange: stop,
  onInput: stop,
  onClick: stop,
  onKeyDown: stop,
  onKeyUp: stop,
  onFocus: stop,
  onBlur: stop,
};

/**
 * A panel in the corner of the page with each field's value, verdict and flags, the typed data, and
 * why the last submit was refused. It hides secrets, and is no part of the form even inside it.
 *
 * @param props - The hook's `store`. Inside a `FormProvider` it can be left out.
 * @example
 * {process.env.NODE_ENV !== 'production' && <FormDevtools store={store} />}
 */
export function FormDevtools(props: { store?: FormStore | undefined }): ReactElement | null {
  const form = kernelOf(useStore('FormDevtools', props.store));
  // From the first render, and so also while the panel is folded.
  form.use(refusals);
  const home = useSyncExternalStore(
    form.store.subscribe,
    () => homeOf(form.attachment.element),
    () => undefined,
  );
  const [dock, setDock] = useState<Element>();
  useEffect(() => {
    if (!home) return;
    const [joined, leave] = joinDock(home);
    setDock(joined);
    return leave;
  }, [home]);

  if (!dock) return null;
  const panel = h('section', { 'aria-label': 'Form devtools', ...CONTAINED }, h(Panel, { form }));
  return createPortal(panel, dock);
}
