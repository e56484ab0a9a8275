// A library with `declaration: true` must be able to name whatever it gets from this one.
import { useField, useFieldList, useFormContext, useRapidForm } from 'rapid-form';
import { resolver } from './resolvers';

export const useUntyped = () => useRapidForm();
export const useTyped = () => useRapidForm({ resolver });
export const useGeneric = <Shape>() => useRapidForm<Shape>();
export const useSpread = () => ({ ...useUntyped(), extra: 1 });
export const useTypedSpread = () => ({ ...useTyped(), extra: 1 });
export const useContext = () => useFormContext<{ tags: string[] }>();
export const useTags = () => useField('tags', useTyped().store);
export const useJobs = () => useFieldList('jobs', useTyped().store);
export const useJobsSpread = () => ({ ...useJobs(), first: useJobs().rows[0]?.defaultValue });
export const useValues = () => useTyped().getValues();
