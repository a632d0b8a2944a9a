import { create } from '../site/dom.js';

/**
 * A field for typing or pasting a picker's colour. A script that sets the picker sends it a `refresh` event.
 * @param {HTMLInputElement} picker
 */
export function hexFieldFor(picker) {
  const field = create('input', {
    class: 'hex',
    dir: 'ltr',
    spellcheck: 'false',
    'aria-label': `${picker.ariaLabel}, as hex`,
  });
  const follow = () => {
    field.value = picker.value;
    field.ariaInvalid = null;
    field.setCustomValidity('');
  };
  follow();
  for (const type of ['input', 'refresh']) picker.addEventListener(type, follow);
  field.addEventListener('blur', follow);
  // Before the event reaches the form, which reads the pickers.
  field.addEventListener('input', () => {
    const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(field.value.trim())?.[1];
    field.ariaInvalid = digits ? null : 'true';
    field.setCustomValidity(digits ? '' : 'Give three or six hex digits, such as #2457d6.');
    if (digits) picker.value = `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  });
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && field.reportValidity());
  return field;
}
