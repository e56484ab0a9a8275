import * as Tabs from '@radix-ui/react-tabs';
import { useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { type ReactElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { FormField, FormInput } from './form';
import { AvatarUpload, TagsInput } from './inputs';
import { Combobox, DatePicker, Select, Switch } from './pickers';
import { type Account, accountSchema } from './schema';

const resolver = zodResolver(accountSchema);
const languages = accountSchema.shape.language.options;
const timeZones = Intl.supportedValuesOf('timeZone');
const TABS = {
  Profile: ['name', 'avatar', 'birthday', 'skills'],
  Preferences: ['language', 'timeZone', 'digest'],
} as const;

export function AccountForm(props: {
  account: Account;
  save: (changed: Partial<Account>) => Promise<void>;
}): ReactElement {
  const [tab, setTab] = useState('Profile');
  const { refValidation, store, formError, isDirty, isSubmitting } =
    useRapidForm({
      resolver,
      record: props.account,
      showErrors: 'touched',
      onSubmit: (_, { changed }) => props.save(changed),
      // The first error may be on the tab that is closed.
      onInvalid(errors): void {
        for (const [title, names] of Object.entries(TABS)) {
          const name = names.find((one) => errors[one]?.isInvalid);
          if (!name) continue;
          flushSync(() => setTab(title));
          store.focus(name);
          break;
        }
      },
    });

  return (
    <form ref={refValidation} className="settings">
      <Tabs.Root value={tab} onValueChange={setTab}>
        <Tabs.List aria-label="Settings">
          <Tabs.Trigger value="Profile">Profile</Tabs.Trigger>
          <Tabs.Trigger value="Preferences">Preferences</Tabs.Trigger>
        </Tabs.List>

        <Tabs.Content value="Profile" tabIndex={-1}>
          <FormInput store={store} name="name" label="Name" />
          <FormField
            store={store}
            name="avatar"
            label="Picture"
            render={(field) => <AvatarUpload {...field} />}
          />
          <FormField
            store={store}
            name="birthday"
            label="Birthday"
            render={(field) => <DatePicker {...field} />}
          />
          <FormField
            store={store}
            name="skills"
            label="Skills"
            render={(field) => <TagsInput {...field} />}
          />
        </Tabs.Content>

        <Tabs.Content value="Preferences" tabIndex={-1}>
          <FormField
            store={store}
            name="language"
            label="Language"
            render={(field) => <Select options={languages} {...field} />}
          />
          <FormField
            store={store}
            name="timeZone"
            label="Time zone"
            render={(field) => <Combobox options={timeZones} {...field} />}
          />
          <FormField
            store={store}
            name="digest"
            label="Weekly digest"
            render={(field) => <Switch {...field} />}
          />
        </Tabs.Content>
      </Tabs.Root>

      <p role="alert">{formError}</p>
      <div className="actions">
        <button type="submit">Save</button>
        <button type="reset">Discard edits</button>
      </div>
      <p role="status">
        {isSubmitting ? 'Saving…' : isDirty ? 'Unsaved changes' : 'Up to date'}
      </p>
    </form>
  );
}
