// Stands in for a server, delay included.
import type { SignUp } from './schema';

export type Account = Omit<SignUp, 'password' | 'confirm'>;

const taken = new Set(['admin', 'root']);

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export async function isUsernameFree(username: string): Promise<boolean> {
  await delay(500);
  return !taken.has(username.toLowerCase());
}

export async function createAccount({ password, confirm, ...account }: SignUp): Promise<Account> {
  await delay(1000);
  taken.add(account.username.toLowerCase());
  return account;
}
