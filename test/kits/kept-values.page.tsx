import { useVirtualizer } from '@tanstack/react-virtual';
import { Popover, Tabs } from 'radix-ui';
import { useFieldList, useRapidForm } from 'rapid-form';
import { zodResolver } from 'rapid-form/resolvers/zod';
import { useRef, useState } from 'react';
import { z } from 'zod';
import { record } from '../browser/rig/record';
import { RadixCheckbox, RadixSelect, RadixSwitch } from './widgets/radix';

/** `source` is `record`, or `defaultValues`, which needs `keepValues` beside it. */
function useEditor(schema, source, values) {
  const { refValidation, store, errors } = useRapidForm({
    resolver: zodResolver(schema),
    [source]: values,
    keepValues: source === 'defaultValues' || undefined,
    onSubmit: (data, { changed }) => record({ data, changed: Object.keys(changed).sort() }),
  });
  const failing = Object.values(errors).filter(({ isInvalid }) => isInvalid);
  const footer = (
    <>
      <button type="submit">Save</button>
      <output>{failing.map(({ name }) => name).join()}</output>
    </>
  );
  return { refValidation, store, footer };
}

const shop = z.object({
  id: z.number(),
  name: z.string(),
  fruit: z.string(),
  isOpen: z.boolean(),
  links: z.array(z.object({ url: z.string() })),
  note: z.string().max(5),
});

function Links({ store }) {
  const { rows, append } = useFieldList('links', store);
  return (
    <>
      {rows.map(({ key, name }) => (
        <input key={key} name={`${name}.url`} />
      ))}
      <button type="button" onClick={() => append()}>
        Add
      </button>
    </>
  );
}

export function Shop({ source, values }) {
  const { refValidation, store, footer } = useEditor(shop, source, values);
  return (
    <form ref={refValidation} id="shop">
      <Tabs.Root defaultValue="general">
        <Tabs.List>
          <Tabs.Trigger value="general">General</Tabs.Trigger>
          <Tabs.Trigger value="links">Links</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="general">
          <input name="name" />
          <RadixSelect label="Fruit" name="fruit" />
          <RadixSwitch label="Open" name="isOpen" />
        </Tabs.Content>
        <Tabs.Content value="links">
          <Links store={store} />
        </Tabs.Content>
      </Tabs.Root>
      <Popover.Root>
        <Popover.Trigger>Note</Popover.Trigger>
        <Popover.Portal>
          <Popover.Content>
            <input name="note" form="shop" />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      {footer}
    </form>
  );
}

const stock = z.object({ rows: z.array(z.object({ id: z.number(), count: z.number() })) });

export function Stock({ source, values }) {
  const { refValidation, store, footer } = useEditor(stock, source, values);
  const { rows, remove } = useFieldList('rows', store);
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index].key,
    estimateSize: () => 30,
  });
  return (
    <form ref={refValidation}>
      <div id="scroller" ref={scroller} style={{ height: 120, overflow: 'auto' }}>
        <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
          {virtualizer.getVirtualItems().map(({ key, index, start }) => (
            <div key={key} style={{ position: 'absolute', top: start }}>
              <input name={`${rows[index].name}.count`} />
              <button type="button" onClick={() => remove(index)}>{`Remove ${index}`}</button>
            </div>
          ))}
        </div>
      </div>
      {footer}
    </form>
  );
}

const basket = z.object({ fruits: z.array(z.string()) });

export function Basket({ source, values, isRadix }) {
  const { refValidation, footer } = useEditor(basket, source, values);
  const [search, setSearch] = useState('');
  const offered = ['Apple', 'Fig', 'Pear', 'Plum'].filter((fruit) => fruit.includes(search));
  return (
    <form ref={refValidation}>
      <input type="search" onChange={({ target }) => setSearch(target.value)} />
      {offered.map((fruit) => (
        <p key={fruit}>
          {isRadix ? (
            <RadixCheckbox label={fruit} name="fruits" value={fruit} />
          ) : (
            <input type="checkbox" aria-label={fruit} name="fruits" value={fruit} />
          )}
        </p>
      ))}
      {footer}
    </form>
  );
}
