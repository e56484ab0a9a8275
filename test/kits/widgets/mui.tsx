import Autocomplete from '@mui/material/Autocomplete';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import TextField from '@mui/material/TextField';
import { FRUITS } from './fruits';

export function MuiSelect({ label, ...props }) {
  return (
    <Select defaultValue="" SelectDisplayProps={{ 'aria-label': label }} {...props}>
      {FRUITS.map((fruit) => (
        <MenuItem key={fruit} value={fruit}>
          {fruit}
        </MenuItem>
      ))}
    </Select>
  );
}

export function MuiAutocomplete({ label, name, required, ...props }) {
  return (
    <Autocomplete
      options={FRUITS}
      renderInput={(params) => <TextField {...params} {...{ label, name, required }} />}
      {...props}
    />
  );
}
