declare module 'xml-encryption' {
  export function decrypt(
    encrypted: Element,
    options: { key: string; disallowDecryptionWithInsecureAlgorithm: boolean; warnInsecureAlgorithm: boolean },
    done: (error: Error | null, xml: string) => void,
  ): void;
}
