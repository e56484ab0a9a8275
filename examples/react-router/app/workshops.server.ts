import { setTimeout } from 'node:timers/promises';
import type { Workshop } from './schema';

// Stands in for a database, and is slow enough to show the pending state.
const workshops: Workshop[] = [
  { intent: 'publish', title: 'Pottery', summary: 'Throw a bowl.', seats: 8, online: false },
];

export async function listWorkshops(): Promise<Workshop[]> {
  return workshops;
}

export async function isFree(title: string): Promise<boolean> {
  await setTimeout(600);
  return workshops.every((workshop) => workshop.title.toLowerCase() !== title.toLowerCase());
}

export async function addWorkshop(workshop: Workshop): Promise<void> {
  workshops.unshift(workshop);
}
