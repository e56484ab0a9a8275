import { useRapidForm } from 'rapid-form';
import { record } from './rig/record';

const isFree = (title) => title !== 'taken' || 'That title is taken.';

// The test calls `answerChecks` to let every held check, and all later ones, answer.
const answered = new Promise((resolve) => {
  window.answerChecks = resolve;
});

const checks = {
  sync: { validations: { title: { validation: ({ value }) => isFree(value) } } },
  // Answers in a microtask of the submit event, where a browser ignores requestSubmit().
  instant: { validations: { title: { validation: async ({ value }) => isFree(value) } } },
  instantResolver: {
    resolver: async ({ title }) => (title === 'taken' ? { title: isFree(title) } : {}),
  },
  held: {
    validations: { title: { validation: ({ value }) => answered.then(() => isFree(value)) } },
  },
};

function deliver(formData) {
  record({ delivered: [...formData] });
}

const routes = {
  onSubmit: {
    onSubmit(event) {
      event.preventDefault();
      deliver(new FormData(event.currentTarget, event.nativeEvent.submitter));
    },
  },
  action: { action: deliver },
  post: { method: 'post', action: '/articles' },
};

export function Article({ route, check = 'sync', withFile, resetOnSubmit = true }) {
  const { refValidation, errors, isValidating, isSubmitting } = useRapidForm();

  return (
    <form
      ref={(ref) => refValidation(ref, { ...checks[check], resetOnSubmit, eventType: 'submit' })}
      onReset={() => record('reset')}
      encType={withFile ? 'multipart/form-data' : undefined}
      {...routes[route]}
    >
      <input name="title" required />
      <textarea name="body" />
      <input name="tags" type="checkbox" value="news" />
      <input name="tags" type="checkbox" value="tech" />
      <select name="language">
        <option>en</option>
        <option>fr</option>
      </select>
      <input name="id" type="hidden" value="7" />
      {withFile && <input name="cover" type="file" required />}
      <button type="submit" name="intent" value="save">
        Save
      </button>
      <button type="submit" name="intent" value="publish">
        Publish
      </button>
      <p id="error">{errors.title?.message}</p>
      <p id="status">{JSON.stringify({ isValidating, isSubmitting })}</p>
    </form>
  );
}
