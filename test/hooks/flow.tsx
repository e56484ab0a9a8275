import { act } from '@testing-library/react';
import { FormProvider, useFieldList, useRapidForm } from 'rapid-form';
import { useEffect } from 'react';
import { vi } from 'vitest';
import { Messages, show } from './show';

/** Lets the fake clock run, and the promises and renders that follow from it. */
export const pass = (ms = 5) => act(() => vi.advanceTimersByTimeAsync(ms));

function Body({ store, useFlow, children, onRender }) {
  // The hook under test comes as a prop, which the compiler does not allow.
  'use no memo';
  const flow = useFlow(store);
  useEffect(() => onRender({ flow }));
  return children(flow);
}

function Flow({ config, useFlow, render, onRender, formProps }) {
  const form = useRapidForm(config);
  const { refValidation, store, errors } = form;
  useEffect(() => onRender({ form }));
  return (
    <FormProvider store={store}>
      <Body store={store} useFlow={useFlow} onRender={onRender}>
        {(flow) =>
          render && (
            <form ref={refValidation} {...formProps}>
              {render(flow)}
              <Messages errors={errors} />
            </form>
          )
        }
      </Body>
    </FormProvider>
  );
}

/** Shows a form with a flow's hook, on a fake clock. `update` lays props over those in force. */
export async function showFlow(first) {
  if (!vi.isFakeTimers()) vi.useFakeTimers();
  let props = first;
  const page = { form: undefined, flow: undefined };
  const onRender = (latest) => void Object.assign(page, latest);
  const { rerender, unmount } = show(<Flow {...props} onRender={onRender} />);
  await pass();
  return Object.assign(page, {
    async unmount() {
      unmount();
      await pass();
    },
    async update(more) {
      props = { ...props, ...more, config: { ...props.config, ...more.config } };
      rerender(<Flow {...props} onRender={onRender} />);
      await pass();
    },
  });
}

export function Items({ name = 'items', children = undefined }) {
  const { rows, append, remove, move } = useFieldList(name);
  return (
    <>
      {rows.map((row) => (
        <div key={row.key}>
          <input name={`${row.name}.title`} />
          {children?.(row)}
          <button type="button" onClick={() => remove(row.index)}>
            Remove {row.name}
          </button>
          <button type="button" onClick={() => move(row.index, 0)}>
            Raise {row.name}
          </button>
        </div>
      ))}
      <button type="button" onClick={() => append({ title: 'New' })}>
        Add to {name}
      </button>
    </>
  );
}

export function hidePage(): void {
  act(() => void window.dispatchEvent(new Event('pagehide')));
}

export function switchTab(): void {
  const state = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  act(() => void document.dispatchEvent(new Event('visibilitychange')));
  state.mockRestore();
}
