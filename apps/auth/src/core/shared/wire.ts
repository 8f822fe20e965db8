// Fields that are stored, or sent between the Worker and the object, keep their released names, since a deploy runs old
// code beside new.

/** Released code that found no `passwordStamp` would skip the comparison, so the type requires that name. */
export type Wire<T extends { securityStamp?: string }> = Omit<T, 'securityStamp'> & {
  passwordStamp: T['securityStamp'];
};

export function toWire<T extends { securityStamp?: string }>({ securityStamp, ...rest }: T): Wire<T> {
  return { ...rest, passwordStamp: securityStamp };
}

export function fromWire<T extends { securityStamp?: string }>({ passwordStamp, ...rest }: Wire<T>): T {
  return { ...rest, securityStamp: passwordStamp } as unknown as T;
}
