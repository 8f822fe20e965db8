import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';

/** No vowels, so that it spells no word, and no digits, which look like letters. Eight of them are 34 bits. */
const LETTERS = 'BCDFGHJKLMNPQRSTVWXZ';
const LENGTH = 8;

const grouped = (letters: string) => `${letters.slice(0, LENGTH / 2)}-${letters.slice(LENGTH / 2)}`;

export function newUserCode(): string {
  const numbers = crypto.getRandomValues(new Uint32Array(LENGTH));
  return grouped(Array.from(numbers, (number) => LETTERS[number % LETTERS.length]).join(''));
}

/** Accepts any case, full-width letters, dashes and spaces. */
export function readUserCode(typed: string): string {
  const letters = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]|ー/gu, '');
  if (!/^[A-Z\d]{8}$/.test(letters)) throw invalid('user_code', errorMessage('device.malformed'));
  return grouped(letters);
}
