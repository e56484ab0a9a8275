import * as Dialog from '@radix-ui/react-dialog';
import * as RadioGroup from '@radix-ui/react-radio-group';
import * as Switch from '@radix-ui/react-switch';
import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import type { ReactElement } from 'react';
import { z } from 'zod';

const ROLES = ['Viewer', 'Editor', 'Admin'] as const;

const schema = z.object({
  name: z.string().trim().min(1, 'Enter a name'),
  email: z.email('Enter a valid email'),
  role: z.enum(ROLES, 'Choose a role'),
  digest: z.boolean(),
});

export type Member = z.output<typeof schema>;

interface Props {
  /** The member to edit. Without one, the form creates a member. */
  member?: Member;
  onSave: (member: Member) => void;
}

export function MemberForm({ member, onSave }: Props): ReactElement {
  const { refValidation, errors } = useRapidForm({
    resolver: zodResolver(schema),
    showErrors: 'touched',
    defaultValues: member,
    onSubmit: onSave,
  });

  return (
    <form ref={refValidation}>
      <label>
        Name <input name="name" />
      </label>
      <p data-error-for="name">{errors.name?.message}</p>

      <label>
        Email <input name="email" type="email" />
      </label>
      <p data-error-for="email">{errors.email?.message}</p>

      {/* A widget holds its own state, so it takes its own default. */}
      <fieldset>
        <legend>Role</legend>
        <RadioGroup.Root
          name="role"
          aria-label="Role"
          defaultValue={member?.role}
        >
          {ROLES.map((role) => (
            <label key={role} htmlFor={role}>
              <RadioGroup.Item id={role} value={role} /> {role}
            </label>
          ))}
        </RadioGroup.Root>
      </fieldset>
      <p data-error-for="role">{errors.role?.message}</p>

      <label htmlFor="digest">
        <Switch.Root id="digest" name="digest" defaultChecked={member?.digest}>
          <Switch.Thumb />
        </Switch.Root>
        Weekly digest
      </label>
      <p data-error-for="digest">{errors.digest?.message}</p>

      <div className="actions">
        <button type="submit">{member ? 'Save' : 'Create'}</button>
        <Dialog.Close>Cancel</Dialog.Close>
      </div>
    </form>
  );
}
