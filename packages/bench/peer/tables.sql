create schema peer;
set search_path = peer;

create table "user" (
  id text primary key, "createdAt" timestamp not null, "updatedAt" timestamp not null,
  name text not null, email text not null unique, "emailVerified" boolean not null, image text
);

create table session (
  id text primary key, "createdAt" timestamp not null, "updatedAt" timestamp not null,
  "userId" text not null references "user" on delete cascade, token text not null unique,
  "expiresAt" timestamp not null, "ipAddress" text, "userAgent" text
);

create table account (
  id text primary key, "createdAt" timestamp not null, "updatedAt" timestamp not null,
  "userId" text not null references "user" on delete cascade, "accountId" text not null, "providerId" text not null,
  password text, "accessToken" text, "refreshToken" text, "idToken" text,
  "accessTokenExpiresAt" timestamp, "refreshTokenExpiresAt" timestamp, scope text
);

create table verification (
  id text primary key, "createdAt" timestamp not null, "updatedAt" timestamp not null,
  identifier text not null, value text not null, "expiresAt" timestamp not null
);

create index on session ("userId");
create index on account ("userId");
create index on verification (identifier);
