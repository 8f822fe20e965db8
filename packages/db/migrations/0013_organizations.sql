CREATE TYPE "public"."org_role" AS ENUM('member', 'admin', 'owner');--> statement-breakpoint
CREATE TABLE "org_former_members" (
	"org_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"email" text NOT NULL,
	CONSTRAINT "org_former_members_pkey" PRIMARY KEY("user_id","org_id")
);
--> statement-breakpoint
CREATE TABLE "org_invitations" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"email" text NOT NULL,
	"role" "org_role" NOT NULL,
	"groups" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"client_id" uuid,
	"invited_by" uuid NOT NULL,
	"as_admin" boolean NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"ended_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "org_members" (
	"org_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"role" "org_role" NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"search_text" text NOT NULL,
	CONSTRAINT "org_members_pkey" PRIMARY KEY("user_id","org_id")
);
--> statement-breakpoint
CREATE TABLE "orgs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"name" text NOT NULL,
	"suspended" boolean DEFAULT false NOT NULL,
	"settings" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"created_by" uuid,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"search_text" text GENERATED ALWAYS AS (search_fold(name || chr(10) || slug)) STORED,
	CONSTRAINT "orgs_slug_unique" UNIQUE("slug")
);
--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "memberships" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "org_former_members" ADD CONSTRAINT "org_former_members_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_former_members" ADD CONSTRAINT "org_former_members_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_invitations" ADD CONSTRAINT "org_invitations_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_invitations" ADD CONSTRAINT "org_invitations_invited_by_users_id_fk" FOREIGN KEY ("invited_by") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_members" ADD CONSTRAINT "org_members_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_members" ADD CONSTRAINT "org_members_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "org_invitations_open" ON "org_invitations" USING btree ("org_id","email") WHERE "org_invitations"."ended_at" is null;--> statement-breakpoint
CREATE INDEX "org_invitations_created_at" ON "org_invitations" USING btree ("org_id","created_at","id");--> statement-breakpoint
CREATE INDEX "org_invitations_email" ON "org_invitations" USING btree ("email");--> statement-breakpoint
CREATE INDEX "org_invitations_invited_by" ON "org_invitations" USING btree ("invited_by");--> statement-breakpoint
CREATE INDEX "org_invitations_expires_at" ON "org_invitations" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "org_members_created_at" ON "org_members" USING btree ("org_id","created_at","user_id");--> statement-breakpoint
CREATE INDEX "org_members_role" ON "org_members" USING btree ("org_id","role","created_at","user_id") WHERE "org_members"."role" <> 'member';--> statement-breakpoint
CREATE INDEX "org_members_search" ON "org_members" USING gin ("search_text" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "orgs_created_at" ON "orgs" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "orgs_created_by" ON "orgs" USING btree ("created_by") WHERE "orgs"."created_by" is not null;--> statement-breakpoint
CREATE INDEX "orgs_search" ON "orgs" USING gin ("search_text" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX IF NOT EXISTS "events_org_id" ON "events" USING btree ((details ->> 'org_id'),"created_at","id") WHERE (details ->> 'org_id') is not null;--> statement-breakpoint
-- Whether a user may act in an organisation with this role: as a member, or with as_admin as a Gatehouse admin.
CREATE FUNCTION has_org_role(actor uuid, org uuid, lowest org_role, as_admin boolean) RETURNS boolean
LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM users WHERE id = actor AND NOT disabled AND CASE WHEN as_admin THEN role = 'admin' ELSE EXISTS (
      SELECT FROM org_members WHERE user_id = actor AND org_id = org AND org_members.role >= lowest) END)
$$;
--> statement-breakpoint
-- Whoever writes users.memberships, by a change or by hand, keeps the other tables in step in that statement.
CREATE FUNCTION index_memberships() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  kept jsonb := CASE WHEN TG_OP = 'DELETE' THEN '[]' ELSE NEW.memberships END;
  left_orgs uuid[];
  folded text := search_fold(NEW.email || chr(10) || coalesce(NEW.name, ''));
BEGIN
  IF TG_OP <> 'INSERT' THEN
    left_orgs := ARRAY(
      SELECT "orgId" FROM jsonb_to_recordset(OLD.memberships) AS was("orgId" uuid)
      WHERE NOT kept @> jsonb_build_array(jsonb_build_object('orgId', "orgId")));
    -- An invitation from before must not let a removed member back in.
    DELETE FROM org_invitations WHERE email = OLD.email AND org_id = ANY (left_orgs);
    IF TG_OP = 'DELETE' THEN RETURN NULL; END IF;
    DELETE FROM org_members WHERE user_id = OLD.id AND org_id = ANY (left_orgs);
    INSERT INTO org_former_members (org_id, user_id, email)
    SELECT id, OLD.id, OLD.email FROM orgs WHERE id = ANY (left_orgs) AND deleted_at IS NULL
    ON CONFLICT (user_id, org_id) DO UPDATE SET email = excluded.email;
  END IF;
  INSERT INTO org_members (org_id, user_id, role, created_at, search_text)
  SELECT "orgId", NEW.id, role, "createdAt", folded
  FROM jsonb_to_recordset(kept) AS membership("orgId" uuid, role org_role, "createdAt" timestamptz)
  ON CONFLICT (user_id, org_id) DO UPDATE SET role = excluded.role, created_at = excluded.created_at, search_text = folded
  WHERE (org_members.role, org_members.created_at, org_members.search_text) <> (excluded.role, excluded.created_at, folded);
  IF TG_OP = 'UPDATE' THEN
    -- Deleted, and not only refused, so that giving the sender their role back revives nothing.
    DELETE FROM org_invitations WHERE invited_by = NEW.id AND ended_at IS NULL
      AND NOT has_org_role(NEW.id, org_id, greatest(role, 'admin'), as_admin);
  END IF;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER memberships_inserted AFTER INSERT ON users
FOR EACH ROW WHEN (NEW.memberships <> '[]') EXECUTE FUNCTION index_memberships();
--> statement-breakpoint
CREATE TRIGGER memberships_updated AFTER UPDATE OF memberships, role, disabled, email, name ON users
FOR EACH ROW WHEN ((NEW.memberships, NEW.role, NEW.disabled) <> (OLD.memberships, OLD.role, OLD.disabled)
  OR (NEW.memberships <> '[]' AND (NEW.email, NEW.name) IS DISTINCT FROM (OLD.email, OLD.name)))
EXECUTE FUNCTION index_memberships();
--> statement-breakpoint
CREATE TRIGGER memberships_deleted AFTER DELETE ON users
FOR EACH ROW WHEN (OLD.memberships <> '[]') EXECUTE FUNCTION index_memberships();
