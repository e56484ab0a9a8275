import { type ComponentType, type ReactNode, StrictMode, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

export interface MountRequest {
  scenario: string;
  props?: object;
  strict?: boolean;
  hydrate?: boolean;
}

function AfterEffects({ run, children }: { run: () => void; children: ReactNode }) {
  useEffect(run);
  return children;
}

/** Runs in the page: renders a scenario into #root, and resolves once its effects have run. */
export function mount(
  scenarios: Record<string, ComponentType>,
  { scenario, props, strict, hydrate }: MountRequest,
): Promise<void> {
  const Scenario = scenarios[scenario];
  if (!Scenario) {
    throw new Error(`No scenario "${scenario}". The fixture has: ${Object.keys(scenarios)}.`);
  }
  return new Promise((resolve, reject) => {
    const page = (
      <AfterEffects run={resolve}>
        <Scenario {...props} />
      </AfterEffects>
    );
    const tree = strict ? <StrictMode>{page}</StrictMode> : page;
    const container = document.getElementById('root') as HTMLElement;
    // A first render that throws never reaches its effects.
    window.addEventListener('error', (event) => reject(event.error), { once: true });
    if (hydrate) hydrateRoot(container, tree);
    else createRoot(container).render(tree);
  });
}
