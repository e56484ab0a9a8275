import 'react-datepicker/dist/react-datepicker.css';
import { EditorContent, useEditor } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { OTPInput } from 'input-otp';
import { useEffect } from 'react';
import DatePicker from 'react-datepicker';
import { DayPicker } from 'react-day-picker';
import { useDropzone } from 'react-dropzone';
import { NumericFormat } from 'react-number-format';
import Select from 'react-select';
import { MARCH, OPTIONS } from './fruits';

export function InputOtp({ label, ...props }) {
  return (
    <OTPInput
      aria-label={label}
      maxLength={2}
      pushPasswordManagerStrategy="none"
      render={({ slots }) => <p className="slots">{slots.map(({ char }) => char).join('')}</p>}
      {...props}
    />
  );
}

export function ReactSelect({ label, ...props }) {
  return <Select aria-label={label} classNamePrefix="select" options={OPTIONS} {...props} />;
}

export const ReactMultiSelect = (props) => <ReactSelect isMulti {...props} />;

export function ReactDayPicker({ label, ref, onBlur, ...props }) {
  return (
    <fieldset aria-label={label} ref={ref} onBlur={onBlur}>
      <DayPicker mode="single" defaultMonth={MARCH} {...props} />
    </fieldset>
  );
}

export function ReactDatepicker({ label, ...props }) {
  return (
    <div>
      <label htmlFor={label}>{label}</label>
      <DatePicker id={label} dateFormat="yyyy-MM-dd" openToDate={MARCH} {...props} />
    </div>
  );
}

export function ReactNumberFormat({ label, ...props }) {
  return <NumericFormat aria-label={label} prefix="$" thousandSeparator {...props} />;
}

export function ReactDropzone({ label, value, onChange, ...props }) {
  const { getRootProps, getInputProps } = useDropzone({
    multiple: false,
    onDropAccepted: ([file]) => onChange(file),
  });
  return (
    <div {...props}>
      <div {...getRootProps({ role: 'button', 'aria-label': label })}>
        <input {...getInputProps()} />
        {value?.name ?? 'Drop a file'}
      </div>
    </div>
  );
}

export function Tiptap({ label, value, onChange, children, ...props }) {
  const editor = useEditor({
    extensions: [StarterKit],
    content: value,
    editorProps: { attributes: { 'aria-label': label } },
    onUpdate: ({ editor }) => onChange(editor.isEmpty ? '' : editor.getHTML()),
  });
  useEffect(() => {
    const shown = editor.isEmpty ? '' : editor.getHTML();
    if (value !== shown) editor.commands.setContent(value, { emitUpdate: false });
  }, [editor, value]);
  return (
    <>
      <div {...props}>
        <button type="button" aria-haspopup="menu">
          Style
        </button>
        <EditorContent editor={editor} />
      </div>
      {children}
    </>
  );
}
