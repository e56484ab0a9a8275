export { useField, useRapidForm } from './react/use-lite';
export type { LiteConfig, LiteForm, LiteStore } from './types/lite';
