import { OTPInput } from 'input-otp';
import { useState } from 'react';
import { usePath } from '../promises/paths.page';
import { RadixCheckbox, RadixRadioGroup, RadixSelect, RadixSwitch } from './widgets/radix';

/** An edit form whose defaults follow each save. Its widgets mount empty unless they are controlled. */
export function Order({ path, isControlled, first }) {
  const [saved, setSaved] = useState({ fruit: first, side: first, gift: true, rush: false });
  const { formProps, status } = usePath(path, { defaultValues: saved }, (sent) =>
    setSaved({ ...sent, gift: 'gift' in sent, rush: 'rush' in sent }),
  );
  const [fruit, setFruit] = useState(first);
  const [rush, setRush] = useState(false);
  return (
    <form {...formProps}>
      <RadixSelect
        label="Fruit"
        name="fruit"
        {...(isControlled && { value: fruit, onValueChange: setFruit })}
      />
      <RadixRadioGroup label="Side" name="side" defaultValue={first} />
      <RadixCheckbox label="Gift" name="gift" defaultChecked />
      <RadixSwitch
        label="Rush"
        name="rush"
        {...(isControlled && { checked: rush, onCheckedChange: setRush })}
      />
      <button type="submit">Save</button>
      {status}
    </form>
  );
}

export function Code() {
  const { formProps, status } = usePath('handler');
  return (
    <form {...formProps}>
      <OTPInput name="code" required maxLength={4}>
        <p>Code</p>
      </OTPInput>
      <button type="submit">Save</button>
      {status}
    </form>
  );
}
