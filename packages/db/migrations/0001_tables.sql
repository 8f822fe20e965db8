CREATE TYPE "public"."link_purpose" AS ENUM('reset', 'confirm', 'change_email');--> statement-breakpoint
CREATE TYPE "public"."role" AS ENUM('user', 'manager', 'admin');--> statement-breakpoint
CREATE TABLE "event_counts" (
	"day" date NOT NULL,
	"type" text NOT NULL,
	"shard" smallint NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "event_counts_pkey" PRIMARY KEY("day","type","shard")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"id" uuid PRIMARY KEY NOT NULL,
	"type" text NOT NULL,
	"user_id" uuid NOT NULL,
	"actor_id" uuid,
	"ip" text,
	"details" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "links" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"purpose" "link_purpose" NOT NULL,
	"email" text NOT NULL,
	"link_stamp" uuid NOT NULL,
	"pending_email_stamp" uuid,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "todos" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"title" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "user_counts" (
	"role" "role" NOT NULL,
	"disabled" boolean NOT NULL,
	"confirmed" boolean NOT NULL,
	"second_factor" boolean NOT NULL,
	"shard" smallint NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "user_counts_pkey" PRIMARY KEY("role","disabled","confirmed","second_factor","shard")
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"external_id" text,
	"email" text NOT NULL,
	"username" text,
	"name" text,
	"role" "role" DEFAULT 'user' NOT NULL,
	"disabled" boolean DEFAULT false NOT NULL,
	"confirmed_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"password_hash" text,
	"password_stamp" uuid DEFAULT gen_random_uuid() NOT NULL,
	"link_stamp" uuid DEFAULT gen_random_uuid() NOT NULL,
	"pending_email" text,
	"pending_email_stamp" uuid,
	"pending_username" text,
	"totp_secret" text,
	"pending_totp_secret" text,
	"recovery_code_hashes" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"passkeys" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"spent_proofs" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"change_id" uuid,
	CONSTRAINT "users_email_unique" UNIQUE("email"),
	CONSTRAINT "users_username_unique" UNIQUE("username")
);
--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "todos" ADD CONSTRAINT "todos_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "events_created_at" ON "events" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "events_user_id" ON "events" USING btree ("user_id","created_at","id");--> statement-breakpoint
CREATE INDEX "events_type" ON "events" USING btree ("type","created_at","id");--> statement-breakpoint
CREATE INDEX "links_user_id" ON "links" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "links_expires_at" ON "links" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "todos_user_id" ON "todos" USING btree ("user_id","created_at","id");--> statement-breakpoint
CREATE INDEX "users_created_at" ON "users" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "users_staff" ON "users" USING btree ("role","created_at","id") WHERE "users"."role" <> 'user';--> statement-breakpoint
CREATE INDEX "users_disabled" ON "users" USING btree ("created_at","id") WHERE "users"."disabled";--> statement-breakpoint
CREATE INDEX "users_unconfirmed" ON "users" USING btree ("created_at","id") WHERE "users"."confirmed_at" is null;--> statement-breakpoint
CREATE INDEX "users_search" ON "users" USING gin (lower((email || chr(10) || coalesce(username, '') || chr(10) || coalesce(name, '')) collate pg_c_utf8) gin_trgm_ops);