export interface Note {
  title: string;
  text: string;
}

export const note: Note = { title: 'Groceries', text: '' };

/** Stands in for your server. */
export async function saveNote(
  changed: Partial<Note>,
  isDown: boolean,
): Promise<{ error?: string }> {
  await new Promise((resolve) => setTimeout(resolve, 1200));
  return isDown
    ? { error: `Could not save the ${Object.keys(changed).join(' and ')}` }
    : {};
}
