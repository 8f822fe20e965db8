// The reference implementation, compiled to WebAssembly. It is called directly, because the package's own wrapper
// passes a password's length in UTF-16 units and so cuts off the end of any that is not ASCII.
import { ARGON2, MAX_ARGON2_MEMORY_KIB } from '@gatehouse/rules';
import wasm from '@phi-ag/argon2/argon2.wasm';
import { randomBytes, utf8 } from '../keys/bytes.ts';

const TYPES = { d: 0, i: 1, id: 2 };
const VERSION = 0x13;
const ENCODED_BYTES = 128;
/** For the inputs, of which a password that is only compared can be as long as a request's body. */
const SPARE_KIB = 512;
const OK = 0;
const MISMATCH = -35;

interface Argon2 {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(bytes: number): number;
  free(pointer: number): void;
  argon2_hash(...parameters: number[]): number;
  argon2_verify(encoded: number, password: number, passwordBytes: number, type: number): number;
}

/** Calls are synchronous, so they share one instance. */
let shared: { argon2: Argon2; roomKiB: number } | undefined;

/**
 * An instance's memory never shrinks, and grows by the whole of each block that does not fit, so hashes of rising cost
 * would add up to the isolate's 128 MB. It therefore gets its room at the start: for our cost, or for the highest.
 * An instance for each costly hash would be no bound, since nothing says when the ones before it are collected.
 */
function instanceFor(memoryKiB: number): Argon2 {
  if (shared && shared.roomKiB >= memoryKiB) return shared.argon2;
  const roomKiB = memoryKiB > ARGON2.memoryKiB ? MAX_ARGON2_MEMORY_KIB : ARGON2.memoryKiB;
  const argon2 = new WebAssembly.Instance(wasm).exports as unknown as Argon2;
  argon2._initialize();
  argon2.free(argon2.malloc((roomKiB + SPARE_KIB) * 1024));
  shared = { argon2, roomKiB };
  return argon2;
}

/** Copies `inputs` into the instance for the length of `use`, each with a NUL after it, and wipes them afterwards. */
function withCopies<Inputs extends Uint8Array[], T>(
  argon2: Argon2,
  inputs: [...Inputs],
  use: (...pointers: { [K in keyof Inputs]: number }) => T,
): T {
  const heap = (pointer: number, length: number) => new Uint8Array(argon2.memory.buffer, pointer, length + 1);
  const copies = inputs.map((bytes) => {
    const pointer = argon2.malloc(bytes.length + 1);
    heap(pointer, bytes.length).fill(0).set(bytes);
    return { pointer, length: bytes.length };
  });
  try {
    return use(...(copies.map(({ pointer }) => pointer) as { [K in keyof Inputs]: number }));
  } finally {
    for (const { pointer, length } of copies) {
      heap(pointer, length).fill(0);
      argon2.free(pointer);
    }
  }
}

/** Hashes with our cost parameters, and returns a PHC string. */
export function argon2Hash(password: string): string {
  const argon2 = instanceFor(ARGON2.memoryKiB);
  const { passes, memoryKiB, lanes, saltBytes, hashBytes } = ARGON2;
  const bytes = utf8(password);
  return withCopies(argon2, [bytes, randomBytes(saltBytes), new Uint8Array(ENCODED_BYTES)], (input, salt, output) => {
    const code = argon2.argon2_hash(
      passes,
      memoryKiB,
      lanes,
      input,
      bytes.length,
      salt,
      saltBytes,
      0,
      hashBytes,
      output,
      ENCODED_BYTES,
      TYPES.id,
      VERSION,
    );
    if (code !== OK) throw new Error(`Argon2 failed with ${code}.`);
    const encoded = new Uint8Array(argon2.memory.buffer, output, ENCODED_BYTES);
    return new TextDecoder().decode(encoded.subarray(0, encoded.indexOf(0)));
  });
}

export function argon2Verify(
  password: string,
  hash: string,
  { variant, memoryKiB }: { variant: keyof typeof TYPES; memoryKiB: number },
): boolean {
  const argon2 = instanceFor(memoryKiB);
  const bytes = utf8(password);
  const code = withCopies(argon2, [utf8(hash), bytes], (encoded, input) =>
    argon2.argon2_verify(encoded, input, bytes.length, TYPES[variant]),
  );
  if (code !== OK && code !== MISMATCH) throw new Error(`Argon2 failed with ${code}.`);
  return code === OK;
}
