import { closeSync, openSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';

export interface Message {
  id: string;
  to: string;
  from: string;
  subject: string;
  text: string;
  html: string;
  sent_at: string;
}

export type MailStore = ReturnType<typeof openMailStore>;

const VERSION = 1;

/** Keeps mail in a SQLite file. */
export function openMailStore(file: string) {
  // Mails hold live links, so the file is its owner's alone.
  closeSync(openSync(file, 'a', 0o600));
  const database = new DatabaseSync(file);
  if (Number(database.prepare('pragma user_version').get()?.user_version) > VERSION) {
    throw new Error(`${file} is from a newer Gatehouse. Delete it, or choose another DATA_DIR.`);
  }
  database.exec(`
    pragma journal_mode = wal;
    pragma synchronous = normal;
    create table if not exists messages (id, "to", "from", subject, text, html, sent_at, primary key (id, "to"));
    create index if not exists messages_to on messages (lower("to"));
    pragma user_version = ${VERSION};
  `);
  const select = (where: string) =>
    database.prepare(`select * from messages ${where} order by sent_at desc, rowid desc limit :limit`);
  const [all, byRecipient] = [select(''), select('where lower("to") = lower(:to)')];
  const byId = database.prepare('select * from messages where id = ?');
  const insert = database.prepare(
    'insert or ignore into messages values (:id, :to, :from, :subject, :text, :html, :sent_at)',
  );

  return {
    add: (message: Message) => void insert.run({ ...message }),
    find: (id: string) => byId.get(id) as Message | undefined,
    /** Newest first. */
    list: (to?: string, limit = -1) =>
      (to ? byRecipient.all({ to, limit }) : all.all({ limit })) as unknown as Message[],
    close: () => database.close(),
  };
}
