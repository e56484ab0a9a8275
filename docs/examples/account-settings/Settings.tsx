import { type ReactElement, useState } from 'react';
import { AccountForm } from './AccountForm';
import type { Account } from './schema';

/** Holds the record, and stands in for the server that saves it. */
export function Settings(): ReactElement {
  const [account, setAccount] = useState<Account>({
    id: 'u1',
    name: 'Ada Lovelace',
    avatar: null,
    birthday: new Date(1990, 11, 10),
    skills: ['Maths', 'Poetry'],
    language: 'English',
    timeZone: 'Europe/London',
    digest: true,
  });
  const [sent, setSent] = useState<string[]>();

  async function save(changed: Partial<Account>): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const patch = { ...changed };
    if (patch.avatar instanceof File) {
      patch.avatar = URL.createObjectURL(patch.avatar);
    }
    setAccount((old) => ({ ...old, ...patch }));
    setSent(Object.keys(patch).sort());
  }

  return (
    <>
      <AccountForm account={account} save={save} />
      {sent && <p>Last save sent: {sent.join(', ') || 'nothing'}</p>}
    </>
  );
}
