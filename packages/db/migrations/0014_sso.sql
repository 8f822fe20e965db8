CREATE TABLE "org_domains" (
	"org_id" uuid NOT NULL,
	"domain" text NOT NULL,
	"token" text NOT NULL,
	"verified_at" timestamp (3) with time zone,
	"seen_at" timestamp (3) with time zone,
	"lapsed" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "org_domains_pkey" PRIMARY KEY("org_id","domain")
);
--> statement-breakpoint
CREATE TABLE "org_removals" (
	"org_id" uuid NOT NULL,
	"hash" text NOT NULL,
	CONSTRAINT "org_removals_pkey" PRIMARY KEY("org_id","hash")
);
--> statement-breakpoint
ALTER TABLE "org_domains" ADD CONSTRAINT "org_domains_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_removals" ADD CONSTRAINT "org_removals_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "org_domains_verified" ON "org_domains" USING btree ("domain") WHERE "org_domains"."verified_at" is not null;