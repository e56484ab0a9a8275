import { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { print } from './print';
import { getReport, type Report, subscribeToReport } from './report';

const NO_REPORT: Report = {};

interface PaneProps {
  title: string;
  /** Each line's name, then its text. */
  lines: [string, string][];
  whenEmpty: string;
}

function Pane({ title, lines, whenEmpty }: PaneProps): ReactElement {
  return (
    <div className="pane">
      <div className="pane-title" aria-hidden>
        {title}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must reach it */}
      <section aria-label={title} tabIndex={0}>
        {lines.length === 0 && <p className="pane-empty">{whenEmpty}</p>}
        {lines.map(([name, text]) => (
          <p key={name}>
            <span className="pane-name">{name}:</span> {text}
          </p>
        ))}
      </section>
    </div>
  );
}

/** The values, errors and submitted data of the page's example, as they change. */
export function Panel(): ReactElement {
  const { store, submitted } = useSyncExternalStore(subscribeToReport, getReport, () => NO_REPORT);
  const state = useSyncExternalStore(
    useCallback((listener) => store?.subscribe(listener) ?? (() => {}), [store]),
    () => store?.getState(),
    () => undefined,
  );

  const errors = Object.entries(state?.errors ?? {})
    .filter(([, error]) => error?.isInvalid)
    .map(([name, error]): [string, string] => [name, `${error?.message}`]);
  if (state?.formError) errors.push(['formError', state.formError]);

  return (
    <div className="panel">
      <Pane
        title="Values"
        lines={Object.entries(state?.values ?? {}).map(([name, field]) => [
          name,
          print(field?.value),
        ])}
        whenEmpty="No form is open"
      />
      <Pane title="Errors" lines={errors} whenEmpty="None" />
      <Pane
        title="Submitted data"
        lines={Object.entries(submitted ?? {}).map(([name, value]) => [name, print(value)])}
        whenEmpty="Nothing yet"
      />
    </div>
  );
}
