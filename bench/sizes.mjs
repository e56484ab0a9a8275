// Prints the size of each peer's typical import, measured as scripts/size.mjs measures ours.
import { fileURLToPath } from 'node:url';
import { sizeOf } from '../scripts/size.mjs';

const IMPORTS = [
  ['useForm, useFormState', 'react-hook-form'],
  ['useForm, useFormState, useFieldArray, Controller', 'react-hook-form'],
  ['zodResolver', '@hookform/resolvers/zod'],
  ['useForm', '@mantine/form'],
  ['useForm, useField, FormProvider, getFormProps, getInputProps', '@conform-to/react'],
  ['useForm', '@tanstack/react-form'],
];

for (const [names, from] of IMPORTS) {
  const size = await sizeOf(names, from, fileURLToPath(new URL('.', import.meta.url)));
  console.log(`${size} bytes: ${names} from ${from}`);
}
