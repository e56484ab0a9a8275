import type { Form } from './contract/form';

const MOST_IN_A_ROW = 3;

/**
 * Inline config that holds `new Date()` or a random id differs on every render, and acting on a
 * difference may cause a render. This makes the test that ends such a chain: it says whether to act
 * on a difference, and stops saying so after a few in a row with no edit or submit between them.
 * A difference that is not `suspect` is always acted on.
 */
export function createPatience(
  form: Pick<Form, 'values'>,
): (differs: unknown, suspect: unknown) => boolean {
  let streak = 0;
  let clock = 0;
  return (differs, suspect) => {
    streak = differs && suspect && clock === form.values.clock ? streak + 1 : 0;
    clock = form.values.clock;
    return !!differs && streak <= MOST_IN_A_ROW;
  };
}
