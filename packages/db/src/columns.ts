import { timestamp } from 'drizzle-orm/pg-core';

// Milliseconds, so that a time survives the trip through a JavaScript Date and a paging cursor.
export const time = (name: string) => timestamp(name, { withTimezone: true, precision: 3 });
