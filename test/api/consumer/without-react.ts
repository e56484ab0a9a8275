import { createForm } from 'rapid-form/dom';
import { parseSubmission } from 'rapid-form/server';
import { resolver } from './resolvers';

export const form = createForm({ resolver });
export const state = form.getState();
export const { configure, setValue } = form;
export const parse = (formData: FormData) => parseSubmission(formData, resolver);
