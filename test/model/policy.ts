// What the modelled app accepts, as plain functions. Nothing here imports the library: page.tsx
// hands these to it, and oracle.ts applies them straight to the DOM.

export const checkUser = (value: string) => (value.includes('x') ? 'taken' : null);
export const checkCode = (value: string) => (value.includes('x') ? 'unknown code' : null);
export const checkTitle = (value: string) => (value.includes('x') ? 'no such job' : null);
export const checkNick = (value: string) => (value.includes('!') ? 'too loud' : null);
export const checkTerms = (value: string) => (value === 'true' ? null : 'not accepted');
export const checkConfirm = (value: string, password: string | undefined) =>
  value === password ? null : 'differs';

export function checkJobs(titles: (string | undefined)[]) {
  if (!titles.length) return 'no jobs';
  const given = titles.filter(Boolean);
  return new Set(given).size < given.length ? 'twice the same job' : null;
}

/** The resolver's verdicts. It is given no disabled field, and judges none. */
export function checkAll(values: Record<string, string>) {
  const errors: Record<string, string> = {};
  for (const [name, value] of Object.entries(values)) {
    if (value.includes('!')) errors[name] = 'schema: too loud';
  }
  if (values.terms === 'false') errors.terms = 'schema: not accepted';
  if ('confirm' in values && 'password' in values && values.confirm !== values.password) {
    errors.confirm = 'schema: differs';
  }
  const rows = Object.keys(values).filter((name) => name.endsWith('.kind'));
  if (rows.length > 3) errors.jobs = 'schema: too many jobs';
  return errors;
}
