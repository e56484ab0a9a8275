/** Stands in for `fetch('/expenses', { method: 'POST', body })`. */
export async function upload(_body: FormData): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 600));
}
