// Stands in for your server.

const taken = new Set(['admin', 'root']);

function latency(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 600));
}

/** With a real server, pass `signal` on to `fetch`. */
export async function isUsernameFree(
  username: string,
  signal: AbortSignal,
): Promise<boolean> {
  await latency();
  signal.throwIfAborted();
  return !taken.has(username.toLowerCase());
}

export async function createAccount(
  username: string,
  _password: string,
): Promise<void> {
  await latency();
  taken.add(username.toLowerCase());
}
