import { MantineProvider } from '@mantine/core';
import { useControl, useSteps } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { useRef, useState } from 'react';
import { useDropzone } from 'react-dropzone';
import { z } from 'zod';
import { useProbedForm } from '../pages/probe.page';
import { widgets } from './widgets/index';

const { RadixSelect, ReactDatepicker, Tiptap } = widgets;

function Page({ form, children }) {
  return (
    <MantineProvider>
      <form ref={form.refValidation}>
        <button type="submit">Send</button>
        <input name="other" aria-label="Other" />
        {children}
        {form.message('pick')}
      </form>
    </MantineProvider>
  );
}

/** A named widget whose value is a list. */
export function Listed({ id, props, config }) {
  const resolver = zodResolver(z.object({ pick: z.array(z.string()) }));
  const Widget = widgets[id];
  return (
    <Page form={useProbedForm({ resolver, ...config })}>
      <Widget name="pick" label="pick" {...props} />
    </Page>
  );
}

function HookedSelect({ store, options }) {
  const { value, onChange } = useControl('pick', store);
  return (
    <RadixSelect label="pick" options={options} value={value ?? ''} onValueChange={onChange} />
  );
}

/** A select whose options the test changes, with `setOptions`. */
export function ChangingOptions({ way, first, config }) {
  const form = useProbedForm(config);
  const [options, setOptions] = useState(first);
  Object.assign(window, { setOptions });
  return (
    <Page form={form}>
      {way === 'name' ? (
        <RadixSelect name="pick" label="pick" options={options} />
      ) : (
        <HookedSelect store={form.store} options={options} />
      )}
    </Page>
  );
}

export function NamedDatepicker({ day, config }) {
  const form = useProbedForm({ ...config, defaultValues: day && { pick: new Date(day) } });
  const [selected, setSelected] = useState(null);
  return (
    <Page form={form}>
      <ReactDatepicker
        name="pick"
        label="pick"
        required
        selected={selected}
        onChange={setSelected}
      />
    </Page>
  );
}

/** A drop zone that hands its files to a named input, as react-dropzone's own docs have it. */
export function NamedDropzone() {
  const input = useRef(null);
  const { getRootProps, acceptedFiles } = useDropzone({
    onDrop(files) {
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      input.current.files = transfer.files;
    },
  });
  return (
    <Page form={useProbedForm()}>
      <div id="widget">
        <div {...getRootProps({ role: 'button' })}>
          <input type="file" name="pick" required ref={input} />
          {acceptedFiles[0]?.name}
        </div>
      </div>
    </Page>
  );
}

export function NamedEditor() {
  const [html, setHtml] = useState('');
  return (
    <Page form={useProbedForm({ validations: { pick: { required: true } } })}>
      <Tiptap label="pick" value={html} onChange={setHtml}>
        <input type="hidden" name="pick" value={html} />
      </Tiptap>
    </Page>
  );
}

export function OnLastStep({ id }) {
  const Widget = widgets[id];
  const form = useProbedForm();
  const { isLast } = useSteps({ intro: [], last: ['pick'] }, form.store);
  return <Page form={form}>{isLast && <Widget name="pick" label="pick" />}</Page>;
}

export function Folded({ id }) {
  const Widget = widgets[id];
  return (
    <Page form={useProbedForm()}>
      <details>
        <summary>More</summary>
        <details>
          <summary>Yet more</summary>
          <Widget name="pick" label="pick" required />
        </details>
      </details>
    </Page>
  );
}
