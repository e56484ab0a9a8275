import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useState } from 'react';
import { z } from 'zod';
import { upload } from './api';

const TYPES = ['image/png', 'image/jpeg', 'application/pdf'];

const receipt = z
  .file()
  .mime(TYPES, 'Use PNG, JPEG or PDF files')
  .max(1_000_000, 'Keep each file under 1 MB');

const expense = z.object({
  purpose: z.string().trim().min(1, 'Say what it was for'),
  receipts: z
    .array(receipt)
    .min(1, 'Attach a receipt')
    .max(3, 'Attach at most 3 files'),
});

export function ExpenseForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, errors, formError, isSubmitting } = useRapidForm({
    resolver: zodResolver(expense),
    showErrors: 'touched',
    // `data.receipts` is a File[], and `formData` is ready to be posted.
    onSubmit: async (data, { formData }) => {
      await upload(formData);
      setNotice(
        `Uploaded ${data.receipts.map((file) => file.name).join(', ')}`,
      );
    },
  });

  return (
    <form ref={refValidation} method="post" encType="multipart/form-data">
      <label>
        Purpose <input name="purpose" />
      </label>
      <p data-error-for="purpose">{errors.purpose?.message}</p>

      <label>
        Receipts
        <input name="receipts" type="file" accept={TYPES.join()} multiple />
      </label>
      <p data-error-for="receipts">{errors.receipts?.message}</p>

      <p role="alert">{formError}</p>
      <button type="submit">{isSubmitting ? 'Uploading…' : 'Claim'}</button>
      <p role="status">{notice}</p>
    </form>
  );
}
