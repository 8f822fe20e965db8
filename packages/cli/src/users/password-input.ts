import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

/** Asks at a terminal, and otherwise reads stdin. An argument would show in the process list and the shell's history. */
export function readPassword(): Promise<string> {
  return process.stdin.isTTY ? promptTwice() : readPiped();
}

async function promptTwice(): Promise<string> {
  const noEcho = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: noEcho, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const readLine = async (prompt: string) => {
    process.stderr.write(prompt);
    const { value, done } = await lines.next();
    process.stderr.write('\n');
    if (done) throw new Error('No password was given.');
    return value;
  };
  try {
    const password = await readLine('Password: ');
    if (password !== (await readLine('Once more: '))) throw new Error('The two passwords differ.');
    return password;
  } finally {
    terminal.close();
  }
}

async function readPiped(): Promise<string> {
  // The line's end is not part of the password, nor is a byte-order mark, which the decoder drops. Spaces are.
  const password = new TextDecoder().decode(await buffer(process.stdin)).replace(/\r?\n$/, '');
  if (!password) throw new Error('No password was given. Pipe it to stdin, or run this at a terminal.');
  if (/[\0\uFFFD]/.test(password)) throw new Error('The password on stdin is not UTF-8 text.');
  if (/[\r\n]/.test(password)) throw new Error('Stdin must hold the password alone, on one line.');
  return password;
}
