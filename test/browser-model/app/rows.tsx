// A list whose rows hold their own buttons, so that a row moves while the focus is in it.
import { useFieldList } from 'rapid-form';
import type { Item } from '../case';
import { Control } from './controls';

export function Rows() {
  const { rows, append, insert, move, remove } = useFieldList('rows');
  const button = (spot: string, onClick: () => void, disabled = false) => (
    <button type="button" data-spot={spot} disabled={disabled} onClick={onClick}>
      {spot}
    </button>
  );
  const isFull = rows.length >= 5;
  return (
    <>
      {button('append', () => append(), isFull)}
      {rows.map(({ key, name, index, defaultValue }) => (
        <div key={key} data-row={(defaultValue as Item | undefined)?.id ?? ''}>
          <span data-cell>
            <Control kind="text" name={`${name}.title`} />
          </span>
          <span data-cell>
            <Control kind="select" name={`${name}.role`} />
          </span>
          {button(`${name}:down`, () => move(index, index + 1), index === rows.length - 1)}
          {button(`${name}:remove`, () => remove(index))}
          {button(`${name}:insert`, () => insert(index), isFull)}
        </div>
      ))}
    </>
  );
}
