export const FRUITS = ['Apple', 'Pear', 'Plum'];
