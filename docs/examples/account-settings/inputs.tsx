import { type ReactElement, useEffect, useState } from 'react';
import type { WidgetProps } from './form';

export function TagsInput({
  value = [],
  onChange,
  onBlur,
  ...input
}: WidgetProps<string[]>): ReactElement {
  const [draft, setDraft] = useState('');

  function addDraft(): void {
    const tag = draft.trim();
    if (tag && !value.includes(tag)) onChange([...value, tag]);
    setDraft('');
  }

  return (
    <div className="tags">
      {value.map((tag) => (
        <button
          key={tag}
          type="button"
          aria-label={`Remove ${tag}`}
          onClick={() => onChange(value.filter((other) => other !== tag))}
        >
          {tag} ×
        </button>
      ))}
      <input
        {...input}
        placeholder="Add…"
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing || !draft)
            return;
          event.preventDefault();
          addDraft();
        }}
        // A tag that was typed but not entered is still meant.
        onBlur={() => {
          addDraft();
          onBlur();
        }}
      />
    </div>
  );
}

export function AvatarUpload({
  value,
  onChange,
  ...input
}: WidgetProps<string | File | null>): ReactElement {
  const [preview, setPreview] = useState<string>();
  useEffect(() => {
    if (!(value instanceof File && value.type.startsWith('image/'))) return;
    const address = URL.createObjectURL(value);
    setPreview(address);
    return () => {
      setPreview(undefined);
      URL.revokeObjectURL(address);
    };
  }, [value]);
  const source = typeof value === 'string' ? value : preview;

  return (
    <div className="avatar">
      {source ? <img src={source} alt="Your avatar" /> : <span />}
      <div className="upload">
        <input
          {...input}
          type="file"
          accept="image/*"
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) onChange(file);
            // The form holds the file now, and the same one can be chosen again.
            target.value = '';
          }}
        />
        {value instanceof File ? value.name : 'Upload'}
      </div>
      {value && (
        <button type="button" onClick={() => onChange(null)}>
          Remove
        </button>
      )}
    </div>
  );
}
