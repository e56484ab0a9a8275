import {
  useAutosave,
  useDraft,
  useErrorList,
  useLeaveWarning,
  useRapidForm,
  useSteps,
} from 'rapid-form';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { guardConsole } from '../core/console-guard';

function Wizard({ storage, result }) {
  const { refValidation, store } = useRapidForm({ result });
  const { step } = useSteps({ contact: ['email'], review: [] }, store);
  const { isRestored } = useDraft({ key: 'k', storage }, store);
  const { status } = useAutosave({}, store);
  const shouldBlock = useLeaveWarning(store);
  const problems = useErrorList(store).map(({ label, message }) => `${label} ${message}`);
  return (
    <form
      ref={refValidation}
    >{`${step} ${isRestored} ${status} ${typeof shouldBlock} ${problems}`}</form>
  );
}

test("on a server the flows give their first state and a result's errors, and read no storage", () => {
  guardConsole();
  const storage = { getItem: vi.fn() };
  const html = renderToString(<Wizard storage={storage} result={{ errors: { email: 'taken' } }} />);
  expect(html).toBe('<form>contact false idle function email taken</form>');
  expect(storage.getItem).not.toHaveBeenCalled();
});
