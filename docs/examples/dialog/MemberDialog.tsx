import * as Dialog from '@radix-ui/react-dialog';
import { type ReactElement, useState } from 'react';
import { type Member, MemberForm } from './MemberForm';

interface Props {
  member?: Member;
  onSave: (member: Member) => void;
}

export function MemberDialog({ member, onSave }: Props): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const title = member ? `Edit ${member.name}` : 'Add a member';

  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger aria-label={title}>
        {member ? 'Edit' : title}
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content
          className="dialog"
          aria-describedby={undefined}
          // A stray click should not throw away what was typed.
          onInteractOutside={(event) => event.preventDefault()}
        >
          <Dialog.Title>{title}</Dialog.Title>
          <MemberForm
            member={member}
            onSave={(saved) => {
              onSave(saved);
              setIsOpen(false);
            }}
          />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
