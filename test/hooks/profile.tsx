import { type Config, FormProvider, useField, useFieldList, useRapidForm } from 'rapid-form';

function Tags() {
  const { rows } = useFieldList('tags');
  return rows.map((row) => (
    <input key={row.key} name={row.name} defaultValue={row.defaultValue as string} />
  ));
}

function Problem({ name }: { name: string }) {
  const { error } = useField(name);
  return error ? <p data-name={name}>{error}</p> : null;
}

/** A form that uses every hook, for rendering on the server and hydrating. */
export function Profile({ config }: { config?: Config }) {
  const { refValidation, store, errors, formError, isValid } = useRapidForm(config);
  return (
    <form ref={refValidation} data-valid={isValid}>
      <FormProvider store={store}>
        <input name="name" required minLength={3} />
        <input name="city" defaultValue="Oslo" />
        <input name="news" type="checkbox" />
        <select name="size">
          <option>S</option>
          <option>M</option>
          <option>L</option>
        </select>
        <Tags />
        {errors.name?.isInvalid && <p data-name="name">{errors.name.message}</p>}
        <Problem name="city" />
        {formError && <p data-name="">{formError}</p>}
      </FormProvider>
    </form>
  );
}
