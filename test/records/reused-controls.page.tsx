import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { useState } from 'react';
import { z } from 'zod';
import { record } from '../browser/rig/record';

/** One input with no key, which has each of these sets of props in turn. */
export function Pager({ pages, config = { keepValues: true } }) {
  const [page, setPage] = useState(0);
  const { refValidation, errors } = useRapidForm({
    ...config,
    onSubmit: (data, { formData, changed }) =>
      record({ data, posted: Object.fromEntries(formData), changed: Object.keys(changed) }),
  });
  return (
    <form ref={refValidation}>
      <input {...pages[page]} />
      <button type="button" onClick={() => setPage((page + 1) % pages.length)}>
        Turn
      </button>
      <button type="submit">Save</button>
      <output>{Object.keys(errors).filter((name) => errors[name].isInvalid)}</output>
    </form>
  );
}

const dated = {
  record: { at: new Date('2024-01-02T10:30:15.123Z') },
  resolver: zodResolver(z.object({ at: z.date().nullable() })),
};

export function Dated({ types }) {
  return <Pager config={dated} pages={types.map((type) => ({ name: 'at', type }))} />;
}
