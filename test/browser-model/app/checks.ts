// The app's policy, as the library's config. Every function is new on each render, as inline ones are.
import type { Config } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type Field, keepsValues, type Props, textOf } from '../case';
import { isAttribute, problemWith, titleOf } from '../policy';
import type { Backend } from './backend';
import { schemaOf } from './schema';

export function checksOf(backend: Backend, props: Props): Config {
  const { form } = backend;
  const checked = form.fields.filter((field) => field.check !== 'none' && !isAttribute(field));

  function ruleOf(field: Pick<Field, 'kind' | 'check'>) {
    if (field.check === 'requiredRule') return { required: props.isStrict };
    if (field.check === 'rule') return (value) => problemWith(field, value, props);
    return {
      validation: ({ value }) => backend.ask(problemWith(field, value, props) ?? true),
      ...(form.hasDeps && { deps: [props.banned] }),
    };
  }

  function resolve(values: Record<string, unknown>) {
    const errors = {};
    for (const field of checked) {
      if (!(field.name in values) && !keepsValues(form)) continue;
      errors[field.name] = problemWith(field, textOf(field, values[field.name]), props);
    }
    for (const name of Object.keys(values).filter((one) => one.endsWith('.title'))) {
      errors[name] = problemWith(titleOf(form), String(values[name]), props);
    }
    return errors;
  }

  if (form.judge === 'schema') return { resolver: zodResolver(schemaOf(form, props)) };
  if (form.judge === 'resolver') return { resolver: resolve };
  if (form.judge === 'asyncResolver') return { resolver: (values) => backend.ask(resolve(values)) };
  const validations = Object.fromEntries(checked.map((field) => [field.name, ruleOf(field)]));
  if (titleOf(form).check !== 'none') validations['rows.*.title'] = ruleOf(titleOf(form));
  return { validations } as Config;
}
