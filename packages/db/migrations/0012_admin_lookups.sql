CREATE TABLE "webhook_flag" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"set_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
-- A site that is in use may have webhooks. If it has none, its next sign-up clears the flag.
INSERT INTO webhook_flag (set_at) SELECT 'epoch' WHERE EXISTS (SELECT FROM users);
--> statement-breakpoint
-- Each index holds few rows, but writes wait while its table is read once. To avoid that on a large site, run these two
-- statements beforehand with CONCURRENTLY. Users come first, as in every change, so that the locks cannot deadlock.
CREATE INDEX IF NOT EXISTS "users_former_emails" ON "users" USING gin ("moves" jsonb_path_ops) WHERE "users"."moves" <> '[]';--> statement-breakpoint
CREATE INDEX IF NOT EXISTS "events_actor_id" ON "events" USING btree ("actor_id","created_at","id") WHERE "events"."actor_id" <> "events"."user_id";
