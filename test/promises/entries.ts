/** A form's entries by name: a list where a name repeats, and a file as its name. */
export function entriesOf(formData: FormData): Record<string, unknown> {
  return Object.fromEntries(
    [...formData.keys()].map((name) => {
      const all = formData.getAll(name).map((one) => (typeof one === 'string' ? one : one.name));
      return [name, all.length > 1 ? all : all[0]];
    }),
  );
}
