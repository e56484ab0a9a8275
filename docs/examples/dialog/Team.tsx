import { type ReactElement, useState } from 'react';
import { MemberDialog } from './MemberDialog';
import type { Member } from './MemberForm';

const FIRST_MEMBERS: Record<string, Member> = {
  1: {
    name: 'Support',
    email: 'help@example.com',
    role: 'Editor',
    digest: true,
  },
  2: {
    name: 'Billing',
    email: 'pay@example.com',
    role: 'Viewer',
    digest: false,
  },
};

export function Team(): ReactElement {
  const [members, setMembers] = useState(FIRST_MEMBERS);

  function save(id: string, member: Member): void {
    setMembers({ ...members, [id]: member });
  }

  return (
    <>
      <ul className="members">
        {Object.entries(members).map(([id, member]) => (
          <li key={id} className="actions spread">
            <span>
              <strong>{member.name}</strong> {member.role}, {member.email}
            </span>
            <MemberDialog member={member} onSave={(next) => save(id, next)} />
          </li>
        ))}
      </ul>
      <MemberDialog
        onSave={(member) => save(`${Object.keys(members).length + 1}`, member)}
      />
    </>
  );
}
