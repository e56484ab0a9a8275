import { useRapidForm } from 'rapid-form';
import { renderToString, version } from 'react-dom/server';
import { expect, test } from 'vitest';
import { mode } from './mode';

function Form() {
  const { refValidation } = useRapidForm();
  return <form ref={refValidation} />;
}

const major = mode === 'react18' ? 18 : 19;
test(`the server renders a form with React ${major}`, () => {
  expect(renderToString(<Form />)).toBe('<form></form>');
  expect(Number.parseInt(version, 10)).toBe(major);
});

test(`the form's component is ${mode === 'compiler' ? '' : 'not '}compiled`, () => {
  // The compiler keeps what it has cached in `$`.
  expect(String(Form).includes('$[0]')).toBe(mode === 'compiler');
});
