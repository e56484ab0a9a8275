import Autocomplete from '@mui/material/Autocomplete';
import Checkbox from '@mui/material/Checkbox';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import TextField from '@mui/material/TextField';
import { FRUITS } from './fruits';

export function MuiSelect({ label, ...props }) {
  return (
    <Select
      defaultValue=""
      MenuProps={{ transitionDuration: 0 }}
      SelectDisplayProps={{ 'aria-label': label }}
      {...props}
    >
      {FRUITS.map((fruit) => (
        <MenuItem key={fruit} value={fruit}>
          {fruit}
        </MenuItem>
      ))}
    </Select>
  );
}

export function MuiCheckbox({ label, ref, ...props }) {
  return <Checkbox slotProps={{ input: { 'aria-label': label, ref } }} {...props} />;
}

export function MuiAutocomplete({ label, name, required, inputRef, ...props }) {
  return (
    <Autocomplete
      options={FRUITS}
      renderInput={(params) => <TextField {...params} {...{ label, name, required, inputRef }} />}
      {...props}
    />
  );
}
