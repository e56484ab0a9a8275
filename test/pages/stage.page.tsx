import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

let leave = () => {};

/** Runs in the page: takes the last scenario away, and mounts this one, if one is given. */
export function show(Scenario, props) {
  leave();
  window.records = [];
  window.stores = {};
  const container = document.body.appendChild(document.createElement('main'));
  const root = createRoot(container);
  leave = () => {
    root.unmount();
    container.remove();
  };
  if (Scenario) flushSync(() => root.render(<Scenario {...props} />));
}
