export interface Credentials {
  email: string;
  password: string;
}

/** Stands in for your server. */
export async function logIn({ password }: Credentials): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (password !== 'open sesame') throw new Error('Wrong email or password');
}
