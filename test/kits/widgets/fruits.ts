export const FRUITS = ['Apple', 'Pear', 'Plum'];
export const OPTIONS = FRUITS.map((fruit) => ({ value: fruit, label: fruit }));
/** The month that calendars open on. */
export const MARCH = new Date(2026, 2, 4);
