import { events } from '@gatehouse/db';
import { sql } from 'drizzle-orm';
import { defineChange } from '../../../core/shared/change.ts';
import { defineFormerAddressNotice } from '../../../core/shared/notices.ts';

export const accountDeletedMail = defineFormerAddressNotice('account_deleted', 'deleted.text', 'deleted.heading');

export const deletion = defineChange('deleteUser', (row, _input, _settings, { actorId }) => ({
  set: 'delete',
  events: [{ type: 'deleted' }],
  mail: actorId === row.id ? [accountDeletedMail.to(row.email)] : [],
  // The log keeps what happened to a deleted user and what they did to others, but not their IP addresses.
  also: [
    sql`update ${events} set ip = null from changed where user_id = changed.id and coalesce(actor_id, user_id) = user_id and ip is not null`,
    sql`update ${events} set ip = null from changed where actor_id = changed.id and actor_id <> user_id and ip is not null`,
  ],
}));
