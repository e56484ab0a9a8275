import { setTimeout } from 'node:timers/promises';
import type { SignUp } from './schema';

export type Account = Omit<SignUp, 'password'>;

// Stands in for a database, and is slow enough to show the pending state.
const usernames = new Set(['ada']);

export async function isFree(username: string): Promise<boolean> {
  await setTimeout(600);
  return !usernames.has(username.toLowerCase());
}

export async function createAccount({ username, seats, newsletter }: SignUp): Promise<Account> {
  usernames.add(username.toLowerCase());
  return { username, seats, newsletter };
}
