-- Keeps user_counts and event_counts. Rows are written in key order, so two writers cannot deadlock.
CREATE FUNCTION count_users() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO user_counts
  SELECT role, disabled, confirmed_at IS NOT NULL, totp_secret IS NOT NULL OR passkeys <> '[]',
         pg_backend_pid() % 16, count(*) * TG_ARGV[0]::int
  FROM changed GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4
  ON CONFLICT ON CONSTRAINT user_counts_pkey DO UPDATE SET count = user_counts.count + excluded.count;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE FUNCTION recount_users() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO user_counts
  SELECT role, disabled, confirmed_at IS NOT NULL, totp_secret IS NOT NULL OR passkeys <> '[]',
         pg_backend_pid() % 16, sum(step)
  FROM (SELECT *, -1 AS step FROM old_rows UNION ALL SELECT *, 1 FROM new_rows) AS changed
  GROUP BY 1, 2, 3, 4 HAVING sum(step) <> 0 ORDER BY 1, 2, 3, 4
  ON CONFLICT ON CONSTRAINT user_counts_pkey DO UPDATE SET count = user_counts.count + excluded.count;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE FUNCTION count_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO event_counts
  SELECT (created_at AT TIME ZONE 'UTC')::date, type, pg_backend_pid() % 16, count(*)
  FROM changed WHERE type IN ('signed_up', 'signed_in', 'sign_in_failed') GROUP BY 1, 2 ORDER BY 1, 2
  ON CONFLICT ON CONSTRAINT event_counts_pkey DO UPDATE SET count = event_counts.count + excluded.count;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER users_inserted AFTER INSERT ON users REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION count_users('1');
--> statement-breakpoint
CREATE TRIGGER users_deleted AFTER DELETE ON users REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION count_users('-1');
--> statement-breakpoint
CREATE TRIGGER users_updated AFTER UPDATE ON users REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION recount_users();
--> statement-breakpoint
CREATE TRIGGER events_inserted AFTER INSERT ON events REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION count_events();
