import { useRapidForm } from 'rapid-form';
import { yupResolver } from 'rapid-form/resolvers/yup';
import { type ReactElement, useState } from 'react';
import { array, number, object, string } from 'yup';

const SKILLS = ['Design', 'Front end', 'Back end'];

const application = object({
  contact: object({
    name: string().trim().required('Enter your name'),
    email: string().required('Enter your email').email('Enter a valid email'),
  }),
  years: number()
    .required('Enter your years of experience')
    .min(0, 'Enter 0 or more'),
  skills: array(string().required().oneOf(SKILLS))
    .required()
    .min(1, 'Choose at least one'),
});

export function ApplicationForm(): ReactElement {
  const [notice, setNotice] = useState('');
  const { refValidation, errors } = useRapidForm({
    resolver: yupResolver(application),
    showErrors: 'touched',
    onSubmit: (data) => setNotice(`Thank you, ${data.contact.name}`),
  });

  return (
    <form ref={refValidation}>
      <label>
        Name <input name="contact.name" autoComplete="name" />
      </label>
      <p data-error-for="contact.name">{errors['contact.name']?.message}</p>

      <label>
        Email <input name="contact.email" type="email" autoComplete="email" />
      </label>
      <p data-error-for="contact.email">{errors['contact.email']?.message}</p>

      <label>
        Years of experience <input name="years" inputMode="decimal" />
      </label>
      <p data-error-for="years">{errors.years?.message}</p>

      <fieldset>
        <legend>Skills</legend>
        {SKILLS.map((skill) => (
          <label key={skill}>
            <input name="skills" type="checkbox" value={skill} /> {skill}
          </label>
        ))}
      </fieldset>
      <p data-error-for="skills">{errors.skills?.message}</p>

      <button type="submit">Apply</button>
      <p role="status">{notice}</p>
    </form>
  );
}
