// Loaded into `next dev` by its test, since it would ask a registry for its newest version.
const { fetch } = globalThis;
globalThis.fetch = (input, init) =>
  /^https?:\/\/(127\.0\.0\.1|localhost)[:/]/.test(input.url ?? input)
    ? fetch(input, init)
    : Promise.reject(new Error('Tests stay on this machine.'));
