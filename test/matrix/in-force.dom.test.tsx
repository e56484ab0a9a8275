// Proves that each project runs React the way that its name says, and no other way.
import { fireEvent, render, screen } from '@testing-library/react';
import { useRapidForm } from 'rapid-form';
import { useEffect, version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { mode } from './mode';

function Hint({ onRender }) {
  useCall(onRender);
  return null;
}

/** The compiler may cache a plain call, but never a hook's. */
function useCall(callback) {
  'use no memo';
  callback();
}

function Form({ onRender, onHint, onMount }) {
  const { refValidation, errors } = useRapidForm();
  useCall(onRender);
  useEffect(() => void onMount(), [onMount]);
  return (
    <form ref={refValidation}>
      <input name="email" type="email" />
      <output>{errors.email?.message}</output>
      <Hint onRender={onHint} />
    </form>
  );
}

const spies = () => ({ onRender: vi.fn(), onHint: vi.fn(), onMount: vi.fn() });

const major = mode === 'react18' ? 18 : 19;
test(`the form is rendered by React ${major}`, () => {
  expect([version, domVersion].map((text) => Number.parseInt(text, 10))).toEqual([major, major]);
  // Only React 19 calls the function that a ref returns, so this asks the renderer itself.
  const cleanUp = vi.fn();
  const warnings = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<hr ref={() => cleanUp} />).unmount();
  warnings.mockRestore();
  expect(cleanUp.mock.calls.length > 0).toBe(major === 19);
});

const times = mode === 'strict' ? 2 : 1;
test(`a component renders and mounts ${times === 2 ? 'twice' : 'once'}`, () => {
  const props = spies();
  render(<Form {...props} />);
  expect(props.onRender).toHaveBeenCalledTimes(times);
  expect(props.onMount).toHaveBeenCalledTimes(times);
});

const isCompiled = mode === 'compiler';
test(`a child with no memo ${isCompiled ? 'is skipped' : 'renders'} when its form shows an error`, () => {
  const props = spies();
  render(<Form {...props} />);
  props.onHint.mockClear();
  fireEvent.input(screen.getByRole('textbox'), { target: { value: 'ann' } });
  expect(screen.getByRole('status').textContent).toBe('Enter a valid email address');
  expect(props.onHint).toHaveBeenCalledTimes(isCompiled ? 0 : times);
});
